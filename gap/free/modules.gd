#! @Chapter Free algebras
#! @Section One-sided ideals and modules
#! With the option `side := "right"` or `"left"`, a list in a free algebra
#! generates the ideal on that side. A list of vectors generates a submodule, and
#! needs a side. A vector is a list of elements of the algebra or, as in
#! <Package>GBNP</Package>, a list `[ words, coefficients ]` whose words start with
#! <M>-i</M> for the unit vector <M>i</M>. The option is for Gröbner bases, normal
#! forms and what a quotient tells (<Ref Sect="Section_quotient"/>).
#!
#! A basis that was computed with a side needs the option no more, and refuses the other
#! side. A record has it as its component `side`. A plain list keeps it until it is
#! copied or changed. Wherever a list stands for generators, only the option counts.

#! @Arguments A, generators, relations, ord
#! @Returns a record
#! @Description
#! A basis of the submodule, or one-sided ideal, that the <A>generators</A> span
#! over the algebra <A>A</A> modulo the two-sided <A>relations</A>. It is a right
#! module, unless the option `side` is `"left"`.
#!
#! The component `relations` is the Gröbner basis of the relations, which must be
#! finite unless `maxDegree` is set. `polys` is that of the submodule, reduced by
#! it. `rank` is the length of the vectors, or 0, and `side` is the side. The record
#! serves as a <A>basis</A> for the quotient module. In this one the symmetric group
#! permutes the cosets of a subgroup:
#! @BeginExampleSession
#! gap> A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );;
#! gap> a := A.1;; b := A.2;; one := One( A );;
#! gap> relations := [ a^2 - one, b^2 - one, a*b*a - b*a*b ];;
#! gap> cosets := InvolutiveModuleBasis( A, [ a - one ], relations, "grlex" );;
#! gap> InvolutiveStandardMonomials( A, cosets, "grlex" );
#! [ (1)*<identity ...>, (1)*b, (1)*b*a ]
#! gap> List( InvolutiveMultiplicationMatrices( A, cosets, "grlex" ),
#! >          matrix -> PermList( matrix * [ 1, 2, 3 ] ) );
#! [ (2,3), (1,2) ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveModuleBasis" );
