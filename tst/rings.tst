# Polynomial rings with degrees, and with relations.
gap> START_TEST( "rings.tst" );
gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] );; x := R.1;; y := R.2;; z := R.3;;

# The curve (t^3, t^4, t^5) has one function of each degree in its semigroup.
gap> curve := [ y^2 - x*z, x^3 - y*z, z^2 - x^2*y ];;
gap> basis := InvolutiveGroebnerBasis( R, curve, "grevlex" : degrees := [ 3, 4, 5 ] );;
gap> InvolutiveHilbertFunction( R, basis, "grevlex", [ 0 .. 7 ] );
[ 1, 0, 0, 1, 1, 1, 1, 1 ]
gap> hilbert := InvolutiveHilbertSeries( R, basis, "grevlex" );; t := Indeterminate( Rationals, "t" );;
gap> [ hilbert.series = 1 + t^3 / ( 1 - t ), hilbert.dimension, hilbert.multiplicity ];
[ true, 1, 1 ]
gap> InvolutiveBettiTable( R, basis ).steps;
[ [ [ 0, 1 ] ], [ [ 8, 1 ], [ 9, 1 ], [ 10, 1 ] ], [ [ 13, 1 ], [ 14, 1 ] ] ]
gap> InvolutiveInvariants( R, basis ).cohenMacaulay;
true
gap> InvolutiveStandardMonomials( R, basis, "grevlex" : maxDegree := 6 );
[ 1, z, y, x, x^2 ]
gap> InvolutiveTruncatedGroebnerBasis( R, curve, "grevlex", 8 : degrees := [ 3, 4, 5 ] ).polys = [ curve[1] ];
true
gap> Refuses( "degrees: 3,4,5", {} -> InvolutiveBettiTable( R, curve ) );
true
gap> Refuses( "not homogeneous", {} -> InvolutiveBettiTable( R, basis : degrees := [] ) );
true
gap> Refuses( "2 degrees for 3 variables", {} -> InvolutiveBettiTable( R, curve : degrees := [ 1, 2 ] ) );
true
gap> Refuses( "positive integers", {} -> InvolutiveBettiTable( R, curve : degrees := [ 1, 0, 2 ] ) );
true
gap> InvolutiveHomogenised( R, [ x - y ], z : degrees := [ 2, 3, 1 ] ) = [ x*z - y ];
true

# A basis over a quotient ring keeps the relations, which it does not list.
gap> squares := [ x^2, y^2, z^2 ];;
gap> basis := InvolutiveGroebnerBasis( R, [ x - y ], "grevlex" : relations := squares );
[ x-y ]
gap> InvolutiveQuotientDimension( R, basis, "grevlex" );
4
gap> InvolutiveQuotientDimension( R, [ x - y ], "grevlex" : relations := squares );
4
gap> List( [ 1, 2 ], i -> InvolutiveNormalForms( R, [ x*y, x*z ], basis, "grevlex" ) );
[ [ 0, y*z ], [ 0, y*z ] ]
gap> line := [ x - y ];; InvolutiveNormalForms( R, [ x*y ], line, "grevlex" );
[ y^2 ]
gap> InvolutiveNormalForms( R, [ x*y ], line, "grevlex" : relations := squares );
[ 0 ]
gap> InvolutiveSolve( R, basis ).degree;
4
gap> record := MinimalInvolutiveBasis( R, basis, "grevlex" );;
gap> [ IsLocallyInvolutive( R, record, "grevlex" ), InvolutiveQuotientDimension( R, record, "grevlex" ) ];
[ true, 4 ]
gap> record := MinimalInvolutiveBasis( R, [ x - y ], "grevlex" );;
gap> Refuses( "made without", {} -> InvolutiveQuotientDimension( R, record, "grevlex" : relations := squares ) );
true

# Syzygies and logs hold modulo the relations.
gap> InvolutiveSyzygies( R, [ x ], "grevlex" : relations := [ x*y ] );
[ [ y ] ]
gap> found := InvolutiveMembership( R, [ x*y ], basis, "grevlex" );;
gap> InvolutiveCombinations( R, found.logs, basis );
[ x*y ]

# Over three squares, the field has the Poincare series 1/(1-t)^3.
gap> InvolutiveBettiTable( R, [ x, y, z ] : relations := squares, length := 4 ).totals;
[ 1, 3, 6, 10, 15 ]
gap> maps := InvolutiveResolution( R, [ x ], "grevlex" : relations := [ x*y ], length := 3 );
[ [ x ], [ [ y ] ], [ [ x ] ] ]
gap> InvolutiveSyzygies( R, maps[3], "grevlex" );
[ [ y ] ]
gap> Refuses( "give its length", {} -> InvolutiveBettiTable( R, [ x ] : relations := squares ) );
true

# A file gives both to its list.
gap> file := Filename( DirectoryTemporary(), "cusp.ms" );;
gap> PrintTo( file, "y,x,z\n0\ndegrees: 3,2,1\nrelations: x^3-y^2\nx,z" );
gap> InvolutiveBettiTable( R, InvolutiveReadSystem( R, file ) : length := 3 ).steps;
[ [ [ 0, 1 ] ], [ [ 1, 1 ], [ 2, 1 ] ], [ [ 3, 1 ] ] ]

# Other algebras have ways of their own.
gap> A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );;
gap> Refuses( "as its ordering", {} -> InvolutiveGroebnerBasis( A, [ A.1 ], "grlex" : degrees := [ 1, 2 ] ) );
true
gap> Refuses( "InvolutiveModuleBasis", {} -> InvolutiveGroebnerBasis( A, [ A.1 ], "grlex" : relations := [ A.2 ] ) );
true

# Every call of a loop gives the same answer, with the same marks.
gap> R := PolynomialRing( Rationals, [ "x", "y" ] );; x := R.1;; y := R.2;;
gap> basis := InvolutiveGroebnerBasis( R, [ x^3 ], "grevlex" : relations := [ y^2 ], degrees := [ 2, 3 ] );;
gap> List( [ 1, 2 ], i -> InvolutiveDimension( R, InvolutiveNormalForms( R, [ x^2 ], basis, "grevlex" ) ).dimension );
[ 0, 0 ]
gap> basis[1] := x^3;; InvolutiveNormalForms( R, [ y^2 ], basis, "grevlex" );
[ y^2 ]
gap> List( [ 1, 2 ], i -> JanetDivision( R, [ x^3 ], "grevlex" : relations := [ y^2 ] ) );
[ [ [ 1, 2 ] ], [ [ 1, 2 ] ] ]

# The relations of a second list count too.
gap> line := InvolutiveGroebnerBasis( R, [ y ], "grevlex" : relations := [ x^2 ] );;
gap> InvolutiveIncludes( R, [ y ], line );
false
gap> InvolutiveDimension( R, InvolutiveSum( R, [ y^3 ], line ) ).dimension;
0
gap> S := PolynomialRing( Rationals, [ "u", "v" ], [ x, y ] );;
gap> cusp := InvolutiveMinimise( R, [ x, y ] : relations := [ x^3 - y^2 ], degrees := [ 2, 3 ] );;
gap> InvolutiveImage( S, [ S.1^3 - S.2^2 ], cusp );
[ 0 ]
gap> Set( InvolutivePreimage( R, [ x^4 ], cusp, S ) ) = Set( [ S.1 * S.2^2, S.1^3 - S.2^2, S.2^4 ] );
true

# A kernel has the degrees of its own ring.
gap> kernel := InvolutiveKernel( R, [ x^2, x^3 ], S : graded );;
gap> InvolutiveHilbertFunction( S, kernel, "grevlex", [ 0 .. 4 ] );
[ 1, 0, 1, 1, 1 ]
gap> kernel := InvolutiveKernel( R, [ x^2, x^3 ], R : degrees := [ 5, 7 ] );;
gap> InvolutiveHilbertFunction( R, kernel, "grevlex", [ 0 .. 4 ] );
[ 1, 2, 3, 3, 3 ]
gap> STOP_TEST( "rings.tst" );
