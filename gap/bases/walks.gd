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
