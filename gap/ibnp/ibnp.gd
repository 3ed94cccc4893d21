#! @Chapter Coming from IBNP
#! @Section The operations of IBNP
#! A name that ends in `CP` is for commutative polynomials, one that ends in
#! `NP` for a free algebra, and the name without either picks by <A>A</A>. The
#! `NP` operations return <Package>GBNP</Package>'s lists
#! `[ words, coefficients ]`, and take these or elements of <A>A</A>.
#!
#! Three global variables are read at each call.
#! <Index>CommutativeDivision</Index>
#! <Index>NoncommutativeDivision</Index>
#! <Index>InvolutiveAbortLimit</Index>
#! `CommutativeDivision` and `NoncommutativeDivision` name the division: at
#! first `"Pommaret"` and `"LeftOverlap"`, but any of
#! <Ref Sect="Section_divisions"/> will do. The option `division` overrides
#! them. `InvolutiveAbortLimit`, at first 20, is the size past which a completion
#! that could run forever gives up.

#! @BeginGroup CommutativeDivisions
#! @Arguments A, monomials, ord
#! @Returns a list
#! @Description
#! For each monomial, the positions of its multiplicative variables.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "a", "b" ] );; a := R.1;; b := R.2;;
#! gap> ord := MonomialGrlexOrdering( a, b );;
#! gap> ThomasDivision( R, [ b^3, a^3, a*b ], ord );
#! [ [ 2 ], [ 1 ], [  ] ]
#! @EndExampleSession
DeclareOperation( "PommaretDivision", [ IsRing, IsList, IsObject ] );
#! @Arguments A, monomials, ord
DeclareOperation( "ThomasDivision", [ IsRing, IsList, IsObject ] );
#! @Arguments A, monomials, ord
DeclareOperation( "JanetDivision", [ IsRing, IsList, IsObject ] );
#! @EndGroup

#! @BeginGroup NoncommutativeDivisions
#! @Arguments A, words, ord
#! @Returns a pair of lists
#! @Description
#! For each word its left multiplicative letters, and for each its right ones.
DeclareOperation( "LeftDivision", [ IsRing, IsList, IsObject ] );
#! @Arguments A, words, ord
DeclareOperation( "RightDivision", [ IsRing, IsList, IsObject ] );
#! @Arguments A, words, ord
DeclareOperation( "LeftOverlapDivision", [ IsRing, IsList, IsObject ] );
#! @Arguments A, words, ord
DeclareOperation( "RightOverlapDivision", [ IsRing, IsList, IsObject ] );
#! @Arguments A, words, ord
DeclareOperation( "StrongLeftOverlapDivision", [ IsRing, IsList, IsObject ] );
#! @Arguments A, words, ord
DeclareOperation( "StrongRightOverlapDivision", [ IsRing, IsList, IsObject ] );
#! @EndGroup

#! @BeginGroup DivisionRecord
#! @Arguments A, polys, ord
#! @Returns a division record
#! @Description
#! The nonzero polynomials in the order given, with their multiplicative
#! variables under the current division.
#! @BeginExampleSession
#! gap> CommutativeDivision := "Pommaret";;
#! gap> drec := DivisionRecord( R, [ b^3 - 3*a, a^3 - 3*b ], ord );
#! rec( div := "Pommaret", mvars := [ [ 1, 2 ], [ 1 ] ],
#!   polys := [ b^3-3*a, a^3-3*b ] )
#! @EndExampleSession
DeclareGlobalFunction( "DivisionRecord" );
#! @Arguments A, polys, ord
DeclareOperation( "DivisionRecordCP", [ IsRing, IsList, IsObject ] );
#! @Arguments A, polys, ord
DeclareOperation( "DivisionRecordNP", [ IsRing, IsList, IsObject ] );
#! @EndGroup

#! @Arguments object
#! @Returns `true` or `false`
#! @Description
#! Whether this is a record with the components `div`, `mvars` and `polys`.
DeclareOperation( "IsDivisionRecord", [ IsObject ] );

#! @BeginGroup IPolyReduce
#! @Arguments A, p, drec, ord
#! @Returns a polynomial
#! @Description
#! The involutive remainder of <A>p</A>. Each step removes the greatest term that
#! it can, by the first polynomial that may, as the record's `mvars` say.
DeclareGlobalFunction( "IPolyReduce" );
#! @Arguments A, p, drec, ord
DeclareOperation( "IPolyReduceCP", [ IsRing, IsObject, IsRecord, IsObject ] );
#! @Arguments A, p, drec, ord
DeclareOperation( "IPolyReduceNP", [ IsRing, IsObject, IsRecord, IsObject ] );
#! @EndGroup

#! @BeginGroup LoggedIPolyReduce
#! @Arguments A, p, drec, ord
#! @Returns a record
#! @Description
#! The remainder as `result`, the record's `polys`, and for each of these an
#! entry of `logs`: its cofactor, or in a free algebra a list of
#! `[ coefficient, left word, right word ]`. By a basis this is the involutive
#! standard representation of <A>p</A>.
#! @BeginExampleSession
#! gap> p := a^3*b^3 + 2*a^3*b + 3*a*b^3;;
#! gap> log := LoggedIPolyReduce( R, p, drec, ord );;
#! gap> p = log.result + log.logs * log.polys;
#! true
#! @EndExampleSession
DeclareGlobalFunction( "LoggedIPolyReduce" );
#! @Arguments A, p, drec, ord
DeclareOperation( "LoggedIPolyReduceCP", [ IsRing, IsObject, IsRecord, IsObject ] );
#! @Arguments A, p, drec, ord
DeclareOperation( "LoggedIPolyReduceNP", [ IsRing, IsObject, IsRecord, IsObject ] );
#! @EndGroup

#! @BeginGroup CombinedIPolyReduce
#! @Arguments A, p, drec, ord, logging
#! @Description
#! The logged reduction if <A>logging</A> is `true`, else the plain one.
DeclareOperation( "CombinedIPolyReduceCP",
  [ IsRing, IsObject, IsRecord, IsObject, IsBool ] );
#! @Arguments A, p, drec, ord, logging
DeclareOperation( "CombinedIPolyReduceNP",
  [ IsRing, IsObject, IsRecord, IsObject, IsBool ] );
#! @EndGroup

#! @Arguments p, log
#! @Returns `true` or `false`
#! @Description
#! Whether the <A>log</A> of a reduction in a free algebra adds up to <A>p</A>.
DeclareOperation( "VerifyLoggedRecordNP", [ IsObject, IsRecord ] );

#! @BeginGroup IAutoreduce
#! @Arguments A, polys, ord
#! @Returns a list, or `true`
#! @Description
#! The sorted list in which no polynomial involutively reduces another, or
#! `true` if that is <A>polys</A>. Fewer than two polynomials come back as they
#! are.
DeclareGlobalFunction( "IAutoreduce" );
#! @Arguments A, polys, ord
DeclareOperation( "IAutoreduceCP", [ IsRing, IsList, IsObject ] );
#! @Arguments A, polys, ord
DeclareOperation( "IAutoreduceNP", [ IsRing, IsList, IsObject ] );
#! @EndGroup

#! @BeginGroup InvolutiveBasis
#! @Arguments A, polys, ord
#! @Returns a division record, or `fail`
#! @Description
#! The involutive basis that <Package>IBNP</Package> finds, which need be neither
#! minimal nor monic, or `fail` past the abort limit. In a free algebra that
#! limit holds only while <Ref InfoClass="InfoIBNP"/> is at least 1.
#!
#! With the option `strategy := "textbook"` it is the basis of Evans's thesis,
#! and with `"gerdt"` that of a completion which remembers its prolongations.
#! These know no abort limit. Where no theorem shows the result to be more than
#! locally involutive, as with thick divisors or a two-sided overlap division,
#! the record has the component `onlyLocallyInvolutive`.
#! @BeginExampleSession
#! gap> InvolutiveBasis( R, drec.polys, ord ).polys;
#! [ b^3-3*a, a^3-3*b, a^3*b-3*b^2, a^3*b^2-9*a ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveBasis" );
#! @Arguments A, polys, ord
DeclareOperation( "InvolutiveBasisCP", [ IsRing, IsList, IsObject ] );
#! @Arguments A, polys, ord
DeclareOperation( "InvolutiveBasisNP", [ IsRing, IsList, IsObject ] );
#! @EndGroup

if not IsBound( InfoIBNP ) then
#! @Description
#! At level 1 a completion shows its rounds; at level 2 a commutative reduction
#! shows its steps.
  DeclareInfoClass( "InfoIBNP" );
  CommutativeDivision := "Pommaret";
  NoncommutativeDivision := "LeftOverlap";
  InvolutiveAbortLimit := 20;
fi;
