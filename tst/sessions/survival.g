# A session outlives Ctrl-C, the memory limit, and any number of calls.
LoadInvolutive();
A := Algebra2IBNP;
braid := [ A.1*A.2*A.1 - A.2*A.1*A.2 ];

# The signal comes once the engine has begun on an infinite basis. It reaches GAP
# too, whose own error for it comes first.
SetInfoLevel( InfoInvolutive, 1 );
SetInfoHandler( InfoInvolutive, function( class, level, line )
  SetInfoHandler( InfoInvolutive, Ignore );
  Exec( "( sleep 0.2; kill -INT $PPID ) &" );
end );
Require( Refuses( "user interrupt",
  {} -> InvolutiveGroebnerBasis( A, braid, "grlex" ) ), "Ctrl-C" );
SetInfoLevel( InfoInvolutive, 0 );

s := BenchmarkSystem( "commutative/cyclic9-p31" );
Require( Refuses( "memory limit of 20 MiB",
  {} -> InvolutiveGroebnerBasis( s.algebra, s.polys, "grevlex" : maxMemory := "20M" ) ),
  "maxMemory" );

s := BenchmarkSystem( "commutative/cyclic5-q" );
Require( Length( MinimalInvolutiveBasis( s.algebra, s.polys, "grevlex" ).polys ) = 23, "cyclic5" );

# Wide monomials and long words give the answer or a limit error, and never abort.
IsAnswerOrLimit := { outcome, IsRight } ->
  outcome[1] and IsRight( outcome[2] )
  or not outcome[1] and PositionSublist( outcome[2], " limit of " ) <> fail;

R := PolynomialRing( GF( 32003 ), 3000 );
variables := IndeterminatesOfPolynomialRing( R );
outcome := Attempt( {} -> InvolutiveGroebnerBasis( R, [ Sum( variables ), R.1^2 ], "grevlex"
                                                   : maxMemory := "100M" ) );
Require( IsAnswerOrLimit( outcome, basis -> Length( basis ) = 2 ), "wide monomials" );

F := FreeGroup( 1 );
outcome := Attempt( {} -> InvolutiveRewritingSystem( F / [ F.1^40000 ] : timeout := 1 ) );
# A quotient of dimension d on n letters has a left basis of d(n-1)+1 polynomials.
Require( IsAnswerOrLimit( outcome, rws -> Length( rws.rules ) = 40001 ), "a long word" );

F := FreeMonoid( IsSyllableWordsFamily, 1 );
Require( Refuses( "past the limit",
  {} -> InvolutiveRewritingSystem( F / [ [ F.1^( 2^40 ), F.1 ] ] ) ), "a word too long to spell" );

# The kilobytes in use outside GAP's heap, which is the mapping that has its handles.
OutsideHeap := function()
  local stream, handle, total, line, words, bounds, isHeap;
  stream := InputTextFile( "/proc/self/smaps" );
  handle := HANDLE_OBJ( stream );
  total := 0;
  line := ReadLine( stream );
  while line <> fail do
    words := SplitString( line, "", " " );
    if not EndsWith( words[1], ":" ) then
      bounds := List( SplitString( words[1], "-" ), IntHexString );
      isHeap := bounds[1] <= handle and handle < bounds[2];
    elif words[1] = "Anonymous:" and not isHeap then
      total := total + Int( words[2] );
    fi;
    line := ReadLine( stream );
  od;
  CloseStream( stream );
  return total;
end;

# Those that are alive in it.
InsideHeap := function()
  GASMAN( "collect" );
  return GasmanStatistics().full.livekb;
end;

R := PolynomialRing( Rationals, 2 );
polys := [ R.1^2 - R.2, R.2^2 - 2^70 ];
Calls := function( count )
  local i, outcome;
  for i in [ 1 .. count ] do
    if i mod 10 = 0 then
      outcome := Attempt( MinimalInvolutiveBasis, R, polys, "grevlex", "Nobody's" );
      Require( not outcome[1], "a bad call" );
    elif i mod 10 = 1 then
      Require( Length( MinimalInvolutiveBasis( R, polys, "grevlex" ).polys ) = 3, "a basis" );
    else
      Require( Length( DivisionRecord( R, polys, "grevlex" ).polys ) = 2, "a record" );
    fi;
  od;
end;
Calls( 15000 );
inside := InsideHeap();
outside := OutsideHeap();
Calls( 100000 );
# One allocation lost in each failing call would come to 320 kB.
Require( OutsideHeap() - outside < 300, "growing by ", OutsideHeap() - outside, " kB" );
# The origins of the latest records may be left. All of them would take over 30 MB.
Require( InsideHeap() - inside < 3000, "keeping ", InsideHeap() - inside, " kB" );
