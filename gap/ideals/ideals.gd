#! @Chapter Changing the ring
#! @Section Intersection, colon and saturation

#! @BeginGroup InvolutiveSaturation
#! @Arguments A, polys, others, ord
#! @Returns a list
#! @Description
#! Let <M>I</M> and <M>J</M> be the ideals of <A>polys</A> and <A>others</A> in
#! the polynomial ring <A>A</A>. These functions give the reduced Gröbner bases
#! of the union of all <M>I : J^k</M>, of <M>I : J</M>, and of the intersection.
#! <P/>
#! Lists of vectors stand for modules. The colon or saturation of a module by an
#! ideal is a module, and the colon of two modules is an ideal. Beside vectors, an
#! empty list is the zero module.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] );;
#! gap> x := R.1;; y := R.2;; z := R.3;;
#! gap> InvolutiveSaturation( R, [ x^2*y, x^3*z ], [ x ], "grevlex" );
#! [ z, y ]
#! gap> InvolutiveColon( R, [ x^2*y, x^3*z ], [ x ], "grevlex" );
#! [ x*y, x^2*z ]
#! gap> InvolutiveIntersection( R, [ x ], [ y, z ], "grevlex" );
#! [ x*z, x*y ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveSaturation" );
#! @Arguments A, polys, others, ord
DeclareGlobalFunction( "InvolutiveColon" );
#! @Arguments A, polys, others, ord
DeclareGlobalFunction( "InvolutiveIntersection" );
#! @EndGroup
