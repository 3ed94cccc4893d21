# A script written against commit 566065c. It uses every name that this commit added to 303c46e, and
# must run unchanged with every later version. It raises an error if not. Do not edit it.

if LoadPackage( "involutive", false ) <> true or LoadPackage( "qpa", false ) <> true then
  Error( "the package or QPA does not load" );
fi;

Expect := function( what, found, expected )
  if found <> expected then
    Error( what, ": found ", found, " in place of ", expected );
  fi;
end;

# The one S-polynomial, y (x^2 - y) - x (x y - 1), completes the list.
R := PolynomialRing( Rationals, [ "x", "y" ] );;
x := R.1;;
y := R.2;;
polys := [ x^2 - y, x*y - 1 ];;
basis := [ y^2 - x, x*y - 1, x^2 - y ];;
Expect( "S-polynomials", InvolutiveSPolynomials( R, polys, "grevlex" ), [ x - y^2 ] );
Expect( "the test for a basis", List( [ polys, basis ], list -> InvolutiveIsGroebnerBasis( R, list, "grevlex" ) ),
  [ false, true ] );
Expect( "remainders", List( [ polys, Reversed( polys ) ], list -> InvolutiveRemainders( R, [ x^2*y ], list, "grevlex" ) ),
  [ [ y^2 ], [ x ] ] );
Expect( "autoreduction", Set( InvolutiveAutoreduced( R, [ x - y, x^2 + 1 ], "grevlex" ) ), Set( [ x - y, y^2 + 1 ] ) );
steps := InvolutiveTrace( R, polys, "grevlex" : strategy := "buchberger", criteria := "none", selection := "sugar" );;
Expect( "a trace", [ steps[1].pair, Last( steps ).kind, Set( Last( steps ).polys ) ], [ [ 1, 2 ], "basis", Set( basis ) ] );
Expect( "statistics", [ InvolutiveStatistics().pairs, InvolutiveStatistics().additions ], [ 3, 1 ] );
folder := DirectoryTemporary();;
Expect( "a checkpoint", List( [ 1, 2 ], run -> InvolutiveGroebnerBasis( R, polys, "grevlex" :
  checkpoint := Filename( folder, "run" ), seed := 1, maxMemory := "1G", timeout := infinity ) ), [ basis, basis ] );

Expect( "a colon", InvolutiveColon( R, [ x^3*y ], [ x ], "grevlex" ), [ x^2*y ] );
Expect( "a saturation", InvolutiveSaturation( R, [ x^3*y ], [ x ], "grevlex" ), [ y ] );
Expect( "an intersection", InvolutiveIntersection( R, [ x^2, y ], [ x ], "grevlex" ), [ x*y, x^2 ] );
Expect( "growth", InvolutiveGrowth( R, [ x*y ], "grevlex" ), 1 );

# The quotient is Q[x] / (x^3 - 1), with y = x^2. Its standard monomials are 1, y and x.
Expect( "matrices", InvolutiveMultiplicationMatrices( R, basis, "grevlex" ),
  [ [ [ 0, 0, 1 ], [ 1, 0, 0 ], [ 0, 1, 0 ] ], [ [ 0, 1, 0 ], [ 0, 0, 1 ], [ 1, 0, 0 ] ] ] );
Q := InvolutiveQuotientAlgebra( R, polys, "grevlex" );;
Expect( "a quotient", [ Dimension( Q ), IsInvolutiveResidue( Q.1 ), IsInvolutiveResidue( x ) ], [ 3, true, false ] );
Expect( "residues", [ Q.1^3, Q.1^-1, Image( NaturalHomomorphism( Q ), x^2 ) ], [ One( Q ), Q.2, Q.2 ] );
Expect( "a normal form", UnderlyingElement( Q.2^2 ), x );

file := Filename( folder, "system.ms" );;
FileString( file, "x,y\n0\nextension: i^2+1\nx-i*y, y^2-1/2" );;
S := PolynomialRing( GaussianRationals, [ "x", "y" ] );;
Expect( "a file", InvolutiveReadSystem( S, file, rec( i := E(4) ) ), [ S.1 - E(4) * S.2, S.2^2 - 1/2 ] );

# The two operators coincide at q = 1, and generate the whole algebra elsewhere.
K := FunctionField( Rationals, [ "q" ] );;
q := IndeterminatesOfFunctionField( K )[1];;
W := InvolutiveWeylAlgebra( K, [ "t", "d" ] );;
Expect( "parameters", InvolutiveGroebnerBasis( W, [ W.1 + W.2, W.1 + q * W.2 ], "grevlex" ), [ One( W ) ] );
Expect( "assumptions", ForAny( InvolutiveAssumedNonzero(), p -> IsZero( Value( p, [ q ], [ 1 ] ) ) ), true );

D := InvolutiveDifferentialOperators( R );;
Expect( "terms", InvolutiveTerms( D.1 * x^2 ), [ [ x^2, D.1 ], [ 2*x, One( D ) ] ] );
Expect( "an operator at work", InvolutiveApply( x * D.1^2 + D.2, x^3*y ), 6*x^2*y + x^3 );
system := InvolutiveEquations( D, [ "u", "v" ], "u_x = v_y, u_y = -v_x" );;
Expect( "equations", system, [ [ D.1, -D.2 ], [ D.2, D.1 ] ] );
Expect( "their texts", InvolutiveEquations( D, [ "u", "v" ],
  JoinStringsWithSeparator( InvolutiveEquationStrings( D, [ "u", "v" ], system ), "," ) ), system );
# The holomorphic polynomials of degree at most 2 have the real dimension 6.
solutions := InvolutiveSeriesSolutions( D, system, 2 );;
Expect( "series", [ Length( Set( solutions ) ), Set( ListX( system, solutions, InvolutiveApply ) ) ], [ 6, [ 0*x ] ] );
shifts := InvolutiveDifferenceOperators( R, [ x ] );;
Expect( "a shift", shifts.1 * ( x^2*y ), ( x + 1 )^2 * y * shifts.1 );
# Jackson's derivative, with y for its parameter, takes x^2 to (1 + y) x.
jackson := InvolutiveOreAlgebra( R, [ "J" ], [ [ y*x, y ] ], [ [ 1, 0 ] ] );;
Expect( "an Ore algebra", jackson.1 * x^2, y^2 * x^2 * jackson.1 + ( 1 + y ) * x );

# The relations present the symmetric group on three points, where a generates a subgroup of index 3.
A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );;
a := A.1;;
b := A.2;;
cosets := InvolutiveModuleBasis( A, [ a - a^0 ], [ a^2 - a^0, b^2 - a^0, a*b*a - b*a*b ], "grlex" );;
Expect( "cosets", InvolutiveStandardMonomials( A, cosets, "grlex" ), [ a^0, b, b*a ] );
Expect( "their record", [ cosets.side, cosets.rank, InvolutiveQuotientDimension( A, cosets.relations, "grlex" ) ],
  [ "right", 0, 6 ] );
Expect( "a left ideal", InvolutiveNormalForms( A, [ b*a, a*b ], [ a ], "grlex" : side := "left" ), [ 0*a, a*b ] );
Expect( "exponential growth", InvolutiveGrowth( A, [ a^2 ], "grlex" ), infinity );

F := FreeMonoid( "a", "b" );;
a := F.1;;
b := F.2;;
rules := [ [ a^2, One( F ) ], [ b^2, One( F ) ], [ b*a*b, a*b*a ] ];;
rws := InvolutiveConfluentSystem( F / rules );;
Expect( "a confluent system", [ rws.rules, InvolutiveSize( rws ) ], [ rules, 6 ] );
Expect( "the lengths in the group", InvolutiveHilbertSeries( rws ).numerator, [ 1, 2, 2, 1 ] );
KB_REW := INVOLUTIVEKB_REW;;
Expect( "Knuth-Bendix", Set( Rules( ReducedConfluentRewritingSystem(
  F / [ rules[1], rules[2], [ ( a*b )^3, One( F ) ] ] ) ) ), Set( rules ) );
KB_REW := GAPKB_REW;;
F := FreeGroup( 2 );;
Expect( "the growth of the plane", InvolutiveGrowth( F / [ Comm( F.1, F.2 ) ] ), 2 );

# The paths that avoid a b a are the two vertices, a, b, a b, b a and b a b.
KQ := PathAlgebra( Rationals, Quiver( 2, [ [ 1, 2, "a" ], [ 2, 1, "b" ] ] ), InvolutivePathGroebnerBasis );;
Expect( "paths", InvolutivePathGroebnerBasis( [ 2 * KQ.a * KQ.b * KQ.a ], KQ ), [ KQ.a * KQ.b * KQ.a ] );
Expect( "a quotient of a path algebra", Dimension( KQ / [ KQ.a * KQ.b * KQ.a ] ), 7 );
