#! @Chapter What a basis tells
#! @Section Tables and pictures

#! @Arguments A, drec, ord
#! @Description
#! Prints each leading term with its multiplicative variables; in a free
#! algebra, the left ones and then the right ones.
#! @BeginExampleSession
#! gap> DisplayInvolutiveVariables( R, basis, "grevlex" );
#! y^3    . y
#! x^2*y  x y
#! x*y^3  . y
#! @EndExampleSession
DeclareGlobalFunction( "DisplayInvolutiveVariables" );

#! @Arguments A, drec, ord[, beside]
#! @Returns a string
#! @Description
#! The involutive cones of a record in two or three variables, as an SVG
#! picture. `FileString( "cones.svg", picture )` saves it. If <A>beside</A> is
#! `"ordinary"`, the ordinary cones, which overlap, stand to their left.
#! @BeginExampleSession
#! gap> StartsWith( InvolutiveDrawing( R, basis, "grevlex" ), "<svg" );
#! true
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveDrawing" );
