# Intersection, colon and saturation. Principal ideals follow their factors.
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
gap> Refuses( "not for vectors", {} -> InvolutiveColon( R, [ [ x, y ] ], [ [ x, y ] ], "lex" ) );
true
gap> STOP_TEST( "ideals.tst" );
