# New ideals from old, and ring maps. Principal ideals follow their factors.
gap> START_TEST( "ideals.tst" );
gap> R := PolynomialRing( Rationals, [ "x", "y" ] : new );; x := R.1;; y := R.2;;
gap> f := x + y + 1;;
gap> InvolutiveSaturation( R, [ f^3 * ( x - y ) ], [ f * y ], "lex" ) = [ x - y ];
true
gap> InvolutiveColon( R, [ f^3 * ( x - y ) ], [ f * y ], "lex" ) = [ f^2 * ( x - y ) ];
true
gap> InvolutiveIntersection( R, [ f^2 ], [ f * y ], MonomialGrevlexOrdering() ) = [ f^2 * y ];
true
gap> InvolutiveColon( R, [ x ], [], "lex" ) = [ One( R ) ];
true
gap> InvolutiveIntersection( R, [], [ x ], "lex" );
[  ]

# Modules.
gap> o := Zero( R );; M := [ [ x^2, o ], [ o, x*y ] ];;
gap> InvolutiveColon( R, M, [ x ], "lex" ) = [ [ o, y ], [ x, o ] ];
true
gap> InvolutiveSaturation( R, M, [ x ], "lex" ) = [ [ x^0, o ], [ o, y ] ];
true
gap> InvolutiveColon( R, M, [ [ x, x ] ], "lex" ) = [ x*y ];
true
gap> InvolutiveIntersection( R, M, [ [ x, x ] ], "lex" ) = [ [ x^2*y, x^2*y ] ];
true
gap> Refuses( "not by vectors", {} -> InvolutiveSaturation( R, M, M, "lex" ) );
true

# Dimensions, minors and minimal generators.
gap> InvolutiveDimension( R, [ x - y^3 ], "lex" ) = rec( dimension := 1, degree := 3, independent := [ 1 ] );
true
gap> InvolutiveJacobian( R, [ x + y, x*y ] ) = [ [ x^0, x^0 ], [ y, x ] ];
true
gap> InvolutiveMinors( R, InvolutiveJacobian( R, [ x + y, x*y ] ), 2 ) = [ x - y ];
true
gap> InvolutiveSingularLocus( R, [ y^2 - x^3 ] ) = [ y, x^2 ];
true
gap> InvolutiveMinimise( R, [ x*y, 2*x, y^2 ] ) = [ 2*x, y^2 ];
true

# Ring maps. The indeterminates of S have the names of those of R, but are others.
gap> S := PolynomialRing( Rationals, [ "x", "y" ], [ x, y ] : new );; s := S.1;; p := S.2;;
gap> s = x;
false
gap> InvolutiveKernel( R, [ x^2, x^3 ], S ) = [ s^3 - p^2 ];
true
gap> InvolutiveKernel( R, [ x^2, x^3 ], [ y, x ] ) = [ y^3 - x^2 ];
true
gap> InvolutiveKernel( R, [ x^2, x^3 ], [ "first", "second" ] );
[ first^3-second^2 ]
gap> InvolutivePreimage( R, [ x - y ], [ x + y, x*y ], S ) = [ s^2 - 4*p ];
true
gap> InvolutiveImage( S, [ s^2 - 4*p ], [ x + y, x*y ] ) = [ ( x - y )^2 ];
true
gap> InvolutiveImage( S, [ [ s, p ] ], [ 2, y ] ) = [ [ 2*x^0, y ] ];
true
gap> InvolutiveSubalgebra( R, [ x + y, x*y ], [ x^2 + y^2, x ] : variables := S )
>    = rec( members := [ true, false ], polys := [ s^2 - 2*p, o ] );
true
gap> Refuses( "as many variables as images", {} -> InvolutiveImage( S, [ s ], [ x ] ) );
true
gap> Refuses( "neither a name nor an indeterminate", {} -> InvolutiveKernel( R, [ x ], [ 2*s ] ) );
true
gap> F := PolynomialRing( GF(4), [ "t" ] );; t := F.1;;
gap> T := PolynomialRing( GF(4), [ "a", "b" ], [ t ] );;
gap> InvolutiveKernel( F, [ Z(4)*t, t^2 ], T ) = [ T.1^2 + Z(4)^2*T.2 ];
true
gap> STOP_TEST( "ideals.tst" );
