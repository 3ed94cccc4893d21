# Small calls in loops, for scripts/bench-gap. Loop( who, name ) prints the seconds for one call, and a
# checksum of the results, which must be the same for us and for the peer. MemoryInLoop( name ) shows
# whether a long loop makes the process grow.

Global := ValueGlobal;

Monomials := { R, degree, count } -> List( [ 1 .. count ], i ->
  Product( [ 1 .. Random( 1, degree ) ], j -> Random( IndeterminatesOfPolynomialRing( R ) ) ) );

Words := { field, letters, length } -> List( [ 1 .. 2000 ],
  i -> [ [ List( [ 1 .. length ], j -> Random( 1, letters ) ) ], [ One( field ) ] ] );

# The Hecke algebra of the symmetric group on n + 1 points, with the parameter q.
Hecke := function( field, n, q )
  local relations, i, j;
  relations := List( [ 1 .. n ], i -> [ [ [ i, i ], [ i ], [] ], [ 1, 1 - q, -q ] ] );
  for j in [ 2 .. n ] do
    Add( relations, [ [ [ j, j - 1, j ], [ j - 1, j, j - 1 ] ], [ 1, -1 ] ] );
    Append( relations, List( [ 1 .. j - 2 ], i -> [ [ [ j, i ], [ i, j ] ], [ 1, -1 ] ] ) );
  od;
  return List( relations, r -> Global( "CleanNP" )( [ r[1], r[2] * One( field ) ] ) );
end;

LoadIBNP := function( who )
  LoadPackage( rec( ours := "involutive", theirs := "ibnp" ).( who ), false );
  SetInfoLevel( Global( "InfoIBNP" ), 0 );
  ASS_GVAR( "CommutativeDivision", "Janet" );
  ASS_GVAR( "NoncommutativeDivision", "Left" );
  ASS_GVAR( "InvolutiveAbortLimit", 1000 );
end;

# Each of these gives a function of who computes. Its result has the `inputs', the `call' for one of them, and
# perhaps what is `compared' of a result.
Commutative := { operation, field } -> function( who )
  local R, ord, basis, Reduce;
  LoadIBNP( who );
  R := PolynomialRing( field, 2 );
  ord := MonomialGrlexOrdering( R.1, R.2 );
  basis := Global( "InvolutiveBasis" )( R, [ R.2^3 - 3 * R.1, R.1^3 - 3 * R.2 ], ord );
  Reduce := Global( operation );
  return rec( inputs := Monomials( R, 10, 2000 ) + R.1, call := p -> Reduce( R, p, basis, ord ),
    compared := function( r ) if IsRecord( r ) then return r.result; fi; return r; end );
end;

Janet := { variables, count } -> function( who )
  local R, ord, Division;
  LoadIBNP( who );
  R := PolynomialRing( Rationals, variables );
  ord := MonomialGrlexOrdering( IndeterminatesOfPolynomialRing( R ) );
  Division := Global( "JanetDivision" );
  return rec( inputs := List( [ 1 .. 500 ], i -> Set( Monomials( R, 6, count ) ) ),
              call := list -> Division( R, list, ord ), compared := sets -> List( sets, Set ) );
end;

Noncommutative := operation -> function( who )
  local A, ord, basis, Reduce;
  LoadIBNP( who );
  A := Global( "Algebra3IBNP" );
  ord := Global( "NCMonomialLeftLengthLexicographicOrdering" )( A );
  basis := Global( "InvolutiveBasisNP" )( A, Hecke( Rationals, 3, 1 ), ord );
  Reduce := Global( operation );
  return rec( inputs := Words( Rationals, 3, 8 ), call := p -> Reduce( A, p, basis, ord ),
    compared := function( r ) if IsRecord( r ) then return r.result; fi; return r; end );
end;

NormalForm := { field, n, q } -> function( who )
  local A, basis, Ours, Theirs, calls;
  LoadPackage( "involutive", false );
  A := FreeAssociativeAlgebraWithOne( field, n );
  basis := Global( "InvolutiveGroebnerBasis" )( A, Hecke( field, n, q ), List( [ 1 .. n ], i -> 1 ) );
  Ours := Global( "InvolutiveNormalForms" );
  Theirs := Global( "StrongNormalFormNP" );
  calls := rec( ours := p -> Ours( A, [ p ], basis, List( [ 1 .. n ], i -> 1 ) )[1],
                theirs := p -> Theirs( p, basis ) );
  return rec( inputs := Words( field, n, 8 ), call := calls.( who ) );
end;

# The Coxeter group of type E and rank n. Both sides give shortest words, so the lengths are compared.
WordProblem := { n, length } -> function( who )
  local F, Order, W, words, rws, Reduced;
  F := FreeGroup( n );
  Order := { i, j } -> 2 + Number( [ j = i + 1 and j < n or [ i, j ] = [ 3, n ] ], IdFunc );
  W := F / Concatenation( List( [ 1 .. n ], i -> F.( i )^2 ),
    List( Combinations( [ 1 .. n ], 2 ), e -> ( F.( e[1] ) * F.( e[2] ) )^Order( e[1], e[2] ) ) );
  words := List( [ 1 .. 2000 ], i -> Product( [ 1 .. length ], j -> F.( Random( 1, n ) ) ) );
  if who = "ours" then
    LoadPackage( "involutive", false );
    rws := Global( "InvolutiveConfluentSystem" )( W );
    Reduced := Global( "InvolutiveReducedWords" );
    return rec( inputs := words, call := w -> Reduced( rws, [ w ] )[1], compared := Length );
  fi;
  LoadPackage( "kbmag", false );
  rws := Global( "KBMAGRewritingSystem" )( W );
  Global( "KnuthBendix" )( rws );
  Reduced := Global( "ReducedWord" );
  return rec( inputs := words, call := w -> Reduced( rws, w ), compared := Length );
end;

# Products of two monomials of at most this degree, in an enveloping algebra.
Enveloping := { field, type, rank, degree } -> function( who )
  local L, generators, Terms, Factor;
  L := SimpleLieAlgebra( type, rank, field );
  if who = "ours" then
    LoadPackage( "involutive", false );
    generators := GeneratorsOfRingWithOne( Global( "InvolutiveEnvelopingAlgebra" )( L ) );
    Terms := ExtRepOfObj;
  else
    generators := GeneratorsOfAlgebraWithOne( UniversalEnvelopingAlgebra( L ) );
    Terms := p -> ExtRepOfObj( p )[2];
  fi;
  Reset( GlobalMersenneTwister, 1 );
  Factor := {} -> Product( generators{ SortedList( List( [ 1 .. degree ], i -> Random( 1, Dimension( L ) ) ) ) } );
  return rec( inputs := List( [ 1 .. 2000 ], i -> [ Factor(), Factor() ] ), call := pair -> pair[1] * pair[2],
    compared := p -> Set( [ 2, 4 .. Length( Terms( p ) ) ], i -> Terms( p ){ [ i - 1, i ] } ) );
end;

loops := rec(
  ( "`IPolyReduce`; IBNP" ) := Commutative( "IPolyReduce", Rationals ),
  ( "`IPolyReduce` modulo 32003; IBNP" ) := Commutative( "IPolyReduce", GF( 32003 ) ),
  ( "`LoggedIPolyReduce`; IBNP" ) := Commutative( "LoggedIPolyReduce", Rationals ),
  ( "`JanetDivision` of 3 monomials in 2 variables; IBNP" ) := Janet( 2, 3 ),
  ( "`JanetDivision` of 20 monomials in 5 variables; IBNP" ) := Janet( 5, 20 ),
  ( "`IPolyReduceNP` in the group algebra of S4; IBNP" ) := Noncommutative( "IPolyReduceNP" ),
  ( "`LoggedIPolyReduceNP` in that algebra; IBNP" ) := Noncommutative( "LoggedIPolyReduceNP" ),
  ( "a normal form in that algebra; GBNP" ) := NormalForm( Rationals, 3, 1 ),
  ( "a normal form in a Hecke algebra of S6 modulo 7; GBNP" ) := NormalForm( GF( 7 ), 5, 3 ),
  ( "a word of 30 letters in W(E7); KBMAG" ) := WordProblem( 7, 30 ),
  ( "a word of 300 letters in W(E6); KBMAG" ) := WordProblem( 6, 300 ),
  ( "a product of two generators of U(sl3); GAP" ) := Enveloping( Rationals, "A", 2, 1 ),
  ( "the same modulo 5; GAP" ) := Enveloping( GF( 5 ), "A", 2, 1 ),
  ( "a product of two cubic monomials of U(G2); GAP" ) := Enveloping( Rationals, "G", 2, 3 ),
);

Prepared := function( who, name )
  Reset( GlobalMersenneTwister, 1 );
  return loops.( name )( who );
end;

Loop := function( who, name )
  local loop, results;
  loop := Prepared( who, name );
  results := List( loop.inputs, loop.call );
  if IsBound( loop.compared ) then
    results := List( results, loop.compared );
  fi;
  results := AbsInt( CrcString( Filtered( String( results ), letter -> letter <> ' ' ) ) );
  Report( function() Perform( loop.inputs, loop.call ); return results; end, Length( loop.inputs ) );
end;

# Prints the resident size in MB after 200,000 calls, and after a million more.
MemoryInLoop := function( name )
  local loop, calls, status;
  loop := Prepared( "ours", name );
  for calls in [ 200000, 1000000 ] do
    Perform( [ 1 .. calls / Length( loop.inputs ) ], function( i ) Perform( loop.inputs, loop.call ); end );
    status := SplitString( ReadAll( InputTextFile( "/proc/self/status" ) ), "", " \t\n" );
    Print( QuoInt( Int( status[ Position( status, "VmRSS:" ) + 1 ] ), 1024 ), " " );
  od;
  Print( "\n" );
end;
