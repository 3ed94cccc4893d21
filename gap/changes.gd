#! @Chapter Changing the ring
#! @Section Walks and elimination
#! A basis under `"lex"` or an elimination ordering needs nothing from this
#! section: the engine goes by grevlex and converts, where that is quicker.

#! @BeginGroup InvolutiveWalk
#! @Arguments A, polys, from, to[, division]
#! @Description
#! As <Ref Func="MinimalInvolutiveBasis"/> and
#! <Ref Func="InvolutiveGroebnerBasis"/> under the ordering <A>to</A>, reached
#! by a walk from the ordering <A>from</A>. In a free algebra the two must be
#! harmonious: they must compare by the same degree first.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] );;
#! gap> x := R.1;; y := R.2;; z := R.3;;
#! gap> InvolutiveGroebnerWalk( R, [ z^2 - x, z^3 - y ], "grevlex", "lex" );
#! [ -z^3+y, -z^2+x ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveWalk" );
#! @Arguments A, polys, from, to
DeclareGlobalFunction( "InvolutiveGroebnerWalk" );
#! @EndGroup

#! @Arguments A, polys, variables, ord
#! @Returns a list
#! @Description
#! The reduced Gröbner basis of those members of the ideal in which none of the
#! <A>variables</A> occurs. Here and below, a variable may be given by its
#! position.
#! @BeginExampleSession
#! gap> InvolutiveElimination( R, [ z^2 - x, z^3 - y ], [ z ], "grevlex" );
#! [ x^3-y^2 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveElimination" );

#! @Section Homogenisation

#! @BeginGroup InvolutiveHomogenised
#! @Arguments A, polys, variable
#! @Returns a list
#! @Description
#! The polynomials made homogeneous by a <A>variable</A> of <A>A</A>, and the
#! nonzero ones that are left with 1 in its place. In a free algebra it goes on
#! the right, and its commutators with the other generators are appended.
#! @BeginExampleSession
#! gap> homogeneous := InvolutiveHomogenised( R, [ x^2 - y, y^2 - 1 ], z );
#! [ x^2-y*z, y^2-z^2 ]
#! gap> InvolutiveDehomogenised( R, homogeneous, z );
#! [ x^2-y, y^2-1 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveHomogenised" );
#! @Arguments A, polys, variable
DeclareGlobalFunction( "InvolutiveDehomogenised" );
#! @EndGroup

#! @Arguments A, drec, variable, ord
#! @Returns a division record
#! @Description
#! An involutive basis in the other variables, from the homogeneous basis
#! <A>drec</A>. If ordering and division are extendible, and the dehomogenised
#! list is autoreduced, that list is the basis. Otherwise it is completed, and
#! the component `completed` says so. The `mvars` are positions among the
#! other variables.
#! @BeginExampleSession
#! gap> basis := MinimalInvolutiveBasis( R, homogeneous, "grevlex" );;
#! gap> basis := InvolutiveDehomogenisedBasis( R, basis, z, "grevlex" );;
#! gap> [ basis.polys, basis.completed ];
#! [ [ y^2-1, x^2-y, x*y^2-x ], false ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveDehomogenisedBasis" );
