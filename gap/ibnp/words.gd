#! @Chapter Coming from IBNP
#! @Section Words and their polynomials
#! `NM` stands for a word, written as a list of positions of generators.
#! <Index>AlgebraIBNP</Index>
#! <Index>Algebra2IBNP</Index>
#! <Index>Algebra3IBNP</Index>
#! <Index>Algebra4IBNP</Index>
#! <Index>ZeroNP</Index>
#! `AlgebraIBNP` (also `Algebra2IBNP`), `Algebra3IBNP` and `Algebra4IBNP` are
#! the free algebras over the rationals on a, b; on a, b, c; and on a, A, b, B.
#! `ZeroNP` is `[ [ [] ], [ 0 ] ]`. The operations that print or compare need
#! <Package>GBNP</Package>, whose settings they follow.

if not IsBound( AlgebraIBNP ) then
  AlgebraIBNP := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );
  Algebra2IBNP := AlgebraIBNP;
  Algebra3IBNP := FreeAssociativeAlgebraWithOne( Rationals, "a", "b", "c" );
  Algebra4IBNP := FreeAssociativeAlgebraWithOne( Rationals, "a", "A", "b", "B" );
  ZeroNP := [ [ [] ], [ 0 ] ];
fi;

#! @BeginGroup PrintNM
#! @Arguments word
#! @Description
#! `PrintNM` prints a word, and `PrintNMList` prints several, one to a line.
#! `DisplayIBNP` prints elements of a free algebra, as polynomials at
#! <A>level</A> 1 and as lists at <A>level</A> 2.
DeclareOperation( "PrintNM", [ IsList ] );
#! @Arguments words
DeclareOperation( "PrintNMList", [ IsList ] );
#! @Arguments elements, level
DeclareOperation( "DisplayIBNP", [ IsList, IsInt ] );
#! @EndGroup

#! @BeginGroup NM2GM
#! @Arguments word, A
#! @Description
#! `NM2GM` turns a word into a monomial of <A>A</A>, and `GM2NM` gives the leading
#! word of an element. The other two do the same for each entry of a list.
#! @BeginExampleSession
#! gap> GM2NM( NM2GM( [ 2, 1, 1 ], Algebra3IBNP ) ^ 2 );
#! [ 2, 1, 1, 2, 1, 1 ]
#! @EndExampleSession
DeclareOperation( "NM2GM", [ IsList, IsRing ] );
#! @Arguments words, A
DeclareOperation( "NM2GMList", [ IsList, IsRing ] );
#! @Arguments element
DeclareOperation( "GM2NM", [ IsRingElement ] );
#! @Arguments elements
DeclareOperation( "GM2NMList", [ IsList ] );
#! @EndGroup

#! @BeginGroup PrefixNM
#! @Arguments word, length
#! @Returns a word
#! @Description
#! A prefix, a suffix or a subword of <A>word</A>. If the word is too short, the
#! result is cut off at its end.
DeclareOperation( "PrefixNM", [ IsList, IsInt ] );
#! @Arguments word, length
DeclareOperation( "SuffixNM", [ IsList, IsInt ] );
#! @Arguments word, start, finish
DeclareOperation( "SubwordNM", [ IsList, IsPosInt, IsPosInt ] );
#! @EndGroup

#! @BeginGroup SubwordPosNM
#! @Arguments sub, word, start
#! @Description
#! `SubwordPosNM` gives the first position from <A>start</A> on at which <A>sub</A>
#! occurs in <A>word</A>, or 0. `IsSubwordNM` says whether it occurs at all. `DivNM`
#! lists the pair `[ left, right ]` of words around each occurrence, rightmost first.
#! @BeginExampleSession
#! gap> DivNM( [ 1, 2, 1, 2, 1 ], [ 1, 2, 1 ] );
#! [ [ [ 1, 2 ], [  ] ], [ [  ], [ 2, 1 ] ] ]
#! @EndExampleSession
DeclareOperation( "SubwordPosNM", [ IsList, IsList, IsPosInt ] );
#! @Arguments sub, word
DeclareOperation( "IsSubwordNM", [ IsList, IsList ] );
#! @Arguments word, sub
DeclareOperation( "DivNM", [ IsList, IsList ] );
#! @EndGroup

#! @BeginGroup SuffixPrefixPosNM
#! @Arguments left, right, start, limit
#! @Returns an integer
#! @Description
#! The least length from <A>start</A> to <A>limit</A> at which <A>left</A> ends as
#! <A>right</A> begins, or 0.
DeclareOperation( "SuffixPrefixPosNM", [ IsList, IsList, IsPosInt, IsInt ] );
#! @EndGroup

#! @BeginGroup LeadVarNM
#! @Arguments word
#! @Description
#! If a nonempty word starts with the power <M>x^k</M> and no higher one, these give
#! the letter <M>x</M>, the exponent <M>k</M>, and the rest of the word.
DeclareOperation( "LeadVarNM", [ IsList ] );
#! @Arguments word
DeclareOperation( "LeadExpNM", [ IsList ] );
#! @Arguments word
DeclareOperation( "TailNM", [ IsList ] );
#! @EndGroup

#! @BeginGroup IsZeroNP
#! @Arguments p
#! @Description
#! `IsZeroNP` says whether <A>p</A> is `ZeroNP` or has no terms. `ScalarMulNP`
#! multiplies <A>p</A> by a scalar. `MaxDegreeNP` gives the greatest length of a
#! leading word of <A>polys</A>.
DeclareOperation( "IsZeroNP", [ IsList ] );
#! @Arguments p, scalar
DeclareOperation( "ScalarMulNP", [ IsList, IsScalar ] );
#! @Arguments polys
DeclareOperation( "MaxDegreeNP", [ IsList ] );
#! @EndGroup

#! @BeginGroup LtNPoly
#! @Arguments p, q
#! @Description
#! Polynomials compare by their lists of words, where a proper prefix is less,
#! and then by their coefficients. `LeastLeadMonomialPosNP` gives the position of
#! the least of <A>polys</A>.
DeclareOperation( "LtNPoly", [ IsList, IsList ] );
#! @Arguments p, q
DeclareOperation( "GtNPoly", [ IsList, IsList ] );
#! @Arguments polys
DeclareOperation( "LeastLeadMonomialPosNP", [ IsList ] );
#! @EndGroup
