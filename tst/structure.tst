# Hausdorf and Seiler's examples, solvable algebras, and resolutions.
gap> START_TEST( "structure.tst" );
gap> R := PolynomialRing( Rationals, [ "z", "y", "x" ] : new );; y := R.2;;
gap> D := InvolutiveDifferentialOperators( R );; dz := D.dz;; dy := D.dy;; dx := D.dx;;
gap> basis := MinimalInvolutiveBasis( D, [ dz^2 + y*dx^2, dy^2 ], "grevlex", "GerdtPommaret" );;
gap> basis.mvars;
[ [ 2, 3 ], [ 1, 2, 3 ], [ 3 ], [ 2, 3 ], [ 3 ], [ 3 ], [ 3 ] ]
gap> log := LoggedIPolyReduce( D, ( dx*dy*dz )^3 + dx*dy*dz, basis, "grevlex" );;
gap> log.result = dx*dy*dz and log.logs * log.polys = ( dx*dy*dz )^3;
true
gap> syzygies := InvolutiveSyzygies( D, basis, "grevlex" );;
gap> [ Length( InvolutiveStandardMonomials( D, basis, "grevlex" ) ), Length( syzygies ) ];
[ 12, 10 ]
gap> ForAll( syzygies * basis.polys, IsZero );
true
gap> [ y*dx^2, -dy^2, 2*dx^0, dz, 0*dx, 0*dx, 0*dx ] in syzygies;
true

# Rational coefficients, and an indeterminate that is a constant.
gap> dy * ( 1 / y ) = ( 1 / y ) * dy - 1 / y^2;
true
gap> InvolutiveGroebnerBasis( D, [ y*dy - R.3 ], "grevlex" ) = [ dy - R.3 / y ];
true
gap> E1 := InvolutiveDifferentialOperators( R, [ y ] );;
gap> E1.1 * ( y * R.1 ) = y * R.1 * E1.1 + R.1;
true

# Their module.
gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] : new );; x := R.1;; y := R.2;; z := R.3;;
gap> basis := MinimalInvolutiveBasis( R, [ [ x^2, x^2*z ], [ y*z, x^2 ] ], "pot-grevlex", "Janet" );;
gap> Set( basis.polys ) = Set( [ [ y*z, x^2 ], [ x^2, x^2*z ], [ x^2*z, x^2*z^2 ], [ 0*x, x^2*y*z^2 - x^4 ] ] );
true
gap> heard := Heard( {} -> InvolutiveHilbertSeries( R, basis, "pot-grevlex" ) );; hilbert := heard.result;;
gap> List( heard.warnings, warning -> StartsWith( warning, "series of the leading monomials" ) );
[ true ]
gap> t := IndeterminateOfUnivariateRationalFunction( hilbert.polynomial );;
gap> hilbert.polynomial = 5*t - 1 and hilbert.series = ( t^4 + 2*t + 2 ) / ( t - 1 )^2;
true
gap> UnivariatePolynomial( Rationals, hilbert.numerator, IndeterminateNumberOfLaurentPolynomial( t ) )
>    = hilbert.series * ( 1 - t )^3;
true
gap> cones := InvolutiveStandardCones( R, basis, "pot-grevlex" );;
gap> hilbert.series = Sum( ListN( cones.apexes, cones.mvars,
>    { apex, set } -> Value( Sum( apex ), [ x, y, z ], [ t, t, t ] ) / ( 1 - t )^Length( set ) ) );
true
gap> InvolutiveSyzygies( R, basis, "pot-grevlex" ) * basis.polys;
[ [ 0, 0 ], [ 0, 0 ] ]
gap> InvolutiveNormalForms( R, [ [ x*y*z, x^3 + 1 ] ], basis, "pot-grevlex" );
[ [ 0, 1 ] ]
gap> log := LoggedIPolyReduce( R, [ x*y*z, x^3 + 1 ], basis, "pot-grevlex" );;
gap> Filtered( log.logs, c -> not IsZero( c ) ) = [ x ] and log.logs * log.polys = [ x*y*z, x^3 ];
true

# The Koszul complex, and a ring that is not Cohen-Macaulay.
gap> maps := InvolutiveResolution( R, [ x, y, z ], "grevlex" );;
gap> List( maps, Length ) = [ 3, 3, 1 ] and IsZero( maps[2] * maps[1] ) and IsZero( maps[3] * maps[2] );
true
gap> InvolutiveBettiTable( R, [ x, y, z ] ).totals;
[ 1, 3, 3, 1 ]
gap> invariants := InvolutiveInvariants( R, [ x*z, y*z ] );;
gap> List( [ "dimension", "depth", "projectiveDimension", "regularity", "cohenMacaulay" ],
>    name -> invariants.( name ) );
[ 2, 1, 2, 1, false ]
gap> invariants.basis = MinimalInvolutiveBasis( R,
>    List( [ x*z, y*z ], p -> Value( p, [ x, y, z ], invariants.coordinates ) ), "grevlex", "GerdtPommaret" );
true

# Every line over GF(2) divides this form, so its coordinates need GF(4).
gap> Lines := function( field )
>    local S;
>    S := PolynomialRing( field, 2 );
>    return InvolutiveInvariants( S, [ S.1 * S.2 * ( S.1 + S.2 ) ] ).depth;
>  end;;
gap> Refuses( "field", {} -> Lines( GF( 2 ) ) ) and Lines( GF( 4 ) ) = 1;
true

# The Weyl algebra is simple, and x^2 d^2 is a falling power of x d.
gap> W := InvolutiveWeylAlgebra( Rationals, [ "x", "d" ] );;
gap> [ W.d * W.x - W.x * W.d, W.x^2 * W.d^2 - W.x * W.d * ( W.x * W.d - 1 ), -W.x / 2 + 3 ];
[ 1, 0, -1/2*x+3 ]
gap> InvolutiveGroebnerBasis( W, [ W.x, W.d ], "grevlex" );
[ 1 ]
gap> Unbind( s ); Unbind( ds );
gap> AssignGeneratorVariables( InvolutiveWeylAlgebra( Rationals, [ "s", "ds" ] ) );
#I  Assigned the global variables [ s, ds ]
gap> ds * s;
s*ds+1
gap> W := InvolutiveWeylAlgebra( GF( 5 ), [ "x", "d" ] );;
gap> W.d^5 * W.x = W.x * W.d^5 and W.1 in W and not x in W;
true

# The Casimir element of sl2 is central, and a highest weight 3 gives dimension 4.
gap> U := InvolutiveEnvelopingAlgebra( SimpleLieAlgebra( "A", 1, Rationals ), [ "e", "f", "h" ] );;
gap> casimir := 4*U.f*U.e + U.h^2 + 2*U.h;;
gap> ForAll( GeneratorsOfRingWithOne( U ), g -> g * casimir = casimir * g );
true
gap> basis := MinimalInvolutiveBasis( U, [ U.e, U.h - 3, U.f^4 ], "grevlex" );;
gap> [ InvolutiveQuotientDimension( U, basis, "grevlex" ), InvolutiveNormalForms( U, [ casimir ], basis, "grevlex" ) ];
[ 4, [ 15 ] ]

# The quantum plane, at a root of unity and with a parameter.
gap> Plane := function( field, q )
>    return InvolutiveSolvableAlgebra( FreeAssociativeAlgebraWithOne( field, "x", "y" ),
>                                      [ [ [ [ 2, 1 ], [ 1, 2 ] ], [ q^0, -q ] ] ] );
>  end;;
gap> Q := Plane( CF( 3 ), E( 3 ) );;
gap> ( Q.x + Q.y )^3;
x^3+y^3
gap> InvolutiveBettiTable( Q, [ Q.x, Q.y ] ).totals;
[ 1, 2, 1 ]
gap> K := FunctionField( Rationals, [ "q" ] : new );; q := IndeterminatesOfFunctionField( K )[1];;
gap> Q := Plane( K, q );;
gap> ( Q.x + Q.y )^2;
x^2+(q+1)*x*y+y^2

# What is refused.
gap> A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b", "c" );; a := A.1;; b := A.2;; c := A.3;;
gap> Refuses( "does not lead with a*b", {} -> InvolutiveSolvableAlgebra( A, [ b*a - a*b - a^2 ] ) );
true
gap> InvolutiveSolvableAlgebra( A, [ b*a - a*b - a^2 ], "invlex" ).2 <> 0;
true
gap> Refuses( "differs", {} -> InvolutiveSolvableAlgebra( A, [ b*a - a*b - a, c*b - b*c - b ] ) );
true
gap> Refuses( "no solvable algebra", {} -> InvolutiveSolvableAlgebra( A, [ a^2 - b ] ) );
true
gap> Refuses( "two rules", {} -> InvolutiveSolvableAlgebra( A, [ b*a - a*b, b*a - 2*a*b ] ) );
true
gap> Refuses( "even number", {} -> InvolutiveWeylAlgebra( Rationals, [ "x" ] ) );
true
gap> Refuses( "Lie algebra", {} -> InvolutiveEnvelopingAlgebra( MatrixAlgebra( Rationals, 2 ) ) );
true
gap> Refuses( "no element of the algebra", {} -> W.1 * U.1 );
true
gap> Refuses( "unequal lengths", {} -> MinimalInvolutiveBasis( R, [ [ x, y ], [ z ] ], "grevlex" ) );
true
gap> Refuses( "vectors and polynomials", {} -> InvolutiveNormalForms( R, [ [ x, y ] ], invariants.basis, "lex" ) );
true
gap> Refuses( "homogeneous", {} -> InvolutiveBettiTable( R, [ x^2 - y ] ) );
true
gap> Refuses( "free algebra", {} -> InvolutiveResolution( A, [ a ], "grlex" ) );
true

# The empty word is shown as 1.
gap> DisplayInvolutiveVariables( A, MinimalInvolutiveBasis( A, [ One( A ) ], "grlex" ), "grlex" );
1  a b c | . . .
gap> STOP_TEST( "structure.tst" );
