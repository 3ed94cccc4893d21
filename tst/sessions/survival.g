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

# In kilobytes.
Resident := function()
  local stream, line;
  stream := InputTextFile( "/proc/self/status" );
  repeat
    line := ReadLine( stream );
  until StartsWith( line, "RssAnon" );
  CloseStream( stream );
  return Int( SplitString( line, "", " \t" )[2] );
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
# The first calls touch the rest of GAP's heap. After them, one allocation lost
# in each failing call would come to 320 kB.
for round in [ 1 .. 3 ] do
  Calls( 15000 );
  GASMAN( "collect" );
od;
before := Resident();
Calls( 100000 );
Require( Resident() - before < 300, "growing by ", Resident() - before, " kB" );
