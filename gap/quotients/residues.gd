#! @Chapter What a basis tells
#! @Section The quotient as an algebra

#! @Arguments A, polys, ord
#! @Returns an algebra with one
#! @Description
#! The quotient of <A>A</A> by the ideal of <A>polys</A>, whose Gröbner basis must be
#! finite. <A>A</A> is a polynomial ring or a free algebra with one. The generators
#! `Q.1`, `Q.2`, ... are the images of those of <A>A</A> under
#! `NaturalHomomorphism( Q )`, and `UnderlyingElement` gives an element's normal form.
#!
#! Sums, products, equality and `Dimension` work in any quotient, and so do `in` and
#! `=` for its ideals. If the dimension is finite, `Basis` has the standard monomials,
#! and &GAP;'s functions for algebras work, such as `Centre`, `RadicalOfAlgebra` and
#! `Inverse`. Most of those build the table of structure constants, and so suit dimensions
#! up to some hundreds.
#! @BeginExampleSession
#! gap> A := FreeAssociativeAlgebraWithOne( GF( 3 ), "a", "b" );;
#! gap> one := One( A );;
#! gap> Q := InvolutiveQuotientAlgebra( A,
#! >           [ A.1^2 - one, A.2^2 - one, ( A.1*A.2 )^3 - one ], "grlex" );;
#! gap> Q.1 * Q.2 * Q.1;
#! [(Z(3)^0)*b*a*b]
#! gap> List( [ Q, Centre( Q ), RadicalOfAlgebra( Q ) ], Dimension );
#! [ 6, 3, 4 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveQuotientAlgebra" );

#! @Arguments object
#! @Description
#! The category of the elements of these algebras.
DeclareCategory( "IsInvolutiveResidue",
  IsRingElementWithInverse and IsAssociativeElement and IsAdditivelyCommutativeElement );

DeclareCategoryCollections( "IsInvolutiveResidue" );
DeclareHandlingByNiceBasis( "IsSpaceOfInvolutiveResidues", "for spaces of normal forms" );
