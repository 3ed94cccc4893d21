#! @Chapter Changing the ring
#! @Section Homogenisation

#! @BeginGroup InvolutiveHomogenised
#! @Arguments A, polys, variable
#! @Returns a list
#! @Description
#! `InvolutiveHomogenised` makes the polynomials homogeneous by a <A>variable</A> of
#! <A>A</A>. `InvolutiveDehomogenised` puts 1 in place of that variable, and drops the
#! polynomials that become zero. In a free algebra the variable is multiplied on
#! the right, or with the option `side := "left"` on the left, and its commutators
#! with the other generators are appended.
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
#! other variables. The division is that of <A>drec</A>, unless the option
#! `division` names another.
#! @BeginExampleSession
#! gap> basis := MinimalInvolutiveBasis( R, homogeneous, "grevlex" );;
#! gap> basis := InvolutiveDehomogenisedBasis( R, basis, z, "grevlex" );;
#! gap> [ basis.polys, basis.completed ];
#! [ [ y^2-1, x^2-y, x*y^2-x ], false ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveDehomogenisedBasis" );
