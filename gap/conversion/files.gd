#! @Chapter Changing the ring
#! @Section System files

#! @Arguments A, filename[, values]
#! @Returns a list
#! @Description
#! The polynomials or vectors of a system file, such as the command line prints.
#! So a basis that a cluster has computed can be used in &GAP;.
#! <A>A</A> is a polynomial ring or a free algebra. It has the characteristic of
#! the file, and its variables under the same names. The record <A>values</A> has
#! an element of the field for each root and parameter of the file.
#! The list remembers the inequations after `nonzero:` for <Ref Func="InvolutiveSolve"/>
#! and <Ref Func="InvolutiveParametrise"/>, until it is copied or changed.
#! @BeginExampleSession
#! gap> name := Filename( DirectoryTemporary(), "basis.ms" );;
#! gap> FileString( name, "x,y\n0\nextension: i^2+1\nx-i*y, y^2-1/2" );;
#! gap> R := PolynomialRing( GaussianRationals, [ "x", "y" ] );;
#! gap> InvolutiveReadSystem( R, name, rec( i := E(4) ) );
#! [ x-E(4)*y, y^2-1/2 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveReadSystem" );
