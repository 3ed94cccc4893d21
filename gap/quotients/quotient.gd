#! @Chapter What a basis tells
#! @Section Standard monomials
#! @SectionLabel quotient
#! The <E>standard monomials</E> of a basis are those that no leading monomial
#! divides. They are a basis of the quotient as a vector space. In a free algebra
#! without one, the empty word is not among them.
#!
#! A <A>basis</A> is a list that is a Gröbner basis, a division record, or a result of
#! <Ref Func="InvolutiveTruncatedGroebnerBasis"/> or <Ref Func="InvolutiveModuleBasis"/>.
#! In a free algebra, prefer a Gröbner basis: an involutive one is often huge or
#! infinite. A list that the package has not made under this ordering is checked
#! once, and draws a warning if it is no Gröbner basis.
#!
#! A one-sided basis knows its side. A truncated one draws a warning, unless its
#! generators were homogeneous and the question lies within its bound.
#!
#! For the dimension, the standard monomials, the Hilbert series and function and the
#! growth, a presentation or its rewriting system may take the place of <A>A</A>,
#! <A>basis</A> and <A>ord</A> (<Ref Sect="Section_rewriting"/>).

#! @Arguments A, drec, ord
#! @Returns `true` or `false`
#! @Description
#! Whether the record is involutively autoreduced, and each of its
#! nonmultiplicative prolongations reduces to zero. Here <A>ord</A> may be any
#! ordering.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y" ] );; x := R.1;; y := R.2;;
#! gap> basis := MinimalInvolutiveBasis( R, [ x^2*y, y^3 ], "grevlex" );;
#! gap> IsLocallyInvolutive( R, basis, "grevlex" );
#! true
#! @EndExampleSession
DeclareGlobalFunction( "IsLocallyInvolutive" );

#! @Arguments A, basis, ord
#! @Returns an integer, or `infinity`
#! @Description
#! The number of standard monomials.
#! @BeginExampleSession
#! gap> InvolutiveQuotientDimension( R, basis, "grevlex" );
#! infinity
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveQuotientDimension" );

#! @Arguments A, basis, ord
#! @Returns a list
#! @Description
#! The standard monomials, ascending: all, or those up to the option
#! `maxDegree`.
#! @BeginExampleSession
#! gap> InvolutiveStandardMonomials( R, basis, "grevlex" : maxDegree := 3 );
#! [ 1, y, x, y^2, x*y, x^2, x*y^2, x^3 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveStandardMonomials" );

#! @Arguments A, basis, ord
#! @Returns a record
#! @Description
#! The standard monomials as disjoint cones: a Stanley decomposition. Each of
#! the `apexes` is multiplied by all monomials in its entry of `mvars`. This
#! function is not for free algebras.
#! @BeginExampleSession
#! gap> cones := InvolutiveStandardCones( R, basis, "grevlex" );;
#! gap> Filtered( cones.mvars, set -> not IsEmpty( set ) );
#! [ [ 1 ] ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveStandardCones" );

#! @Arguments A, basis, ord
#! @Returns a record
#! @Description
#! The standard monomials, counted by degree. The components are the Hilbert
#! `series` and `polynomial`, in an indeterminate `t`; the ascending
#! coefficients of the series's `numerator` over <M>(1-t)^n</M>, for <M>n</M>
#! variables; the `dimension` and `degree` of the quotient; and the
#! `regularity`, the least degree from which on the polynomial gives the count.
#!
#! If the variables have degrees (<Ref Sect="Section_rings"/>), the components are the
#! `series`, its `numerator` over the `denominator` that has a factor <M>1-t^d</M> for each
#! degree, the `dimension`, and the `multiplicity`, which may be a fraction.
#!
#! In a free algebra the components are the `series`, the ascending coefficients of
#! its `numerator` and `denominator` in lowest terms, and the `dimension` that
#! <Ref Func="InvolutiveGrowth"/> gives.
#! @BeginExampleSession
#! gap> hilbert := InvolutiveHilbertSeries( R, basis, "grevlex" );;
#! gap> [ hilbert.dimension, hilbert.polynomial, hilbert.regularity ];
#! [ 1, 1, 4 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveHilbertSeries" );

#! @Arguments A, basis, ord, degrees
#! @Returns a list
#! @Description
#! The number of standard monomials of each of the <A>degrees</A>.
#! @BeginExampleSession
#! gap> InvolutiveHilbertFunction( R, basis, "grevlex", [ 0 .. 5 ] );
#! [ 1, 2, 3, 2, 1, 1 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveHilbertFunction" );

#! @Arguments A, basis, ord
#! @Returns 0, a positive integer, or `infinity`
#! @Description
#! The Gelfand-Kirillov dimension of the quotient: the standard monomials up to
#! degree <M>d</M> number about this power of <M>d</M>. It is 0 if they are finitely
#! many, and `infinity` if they grow exponentially. Under a wreath ordering a
#! positive integer can be too small, which draws a warning.
#! @BeginExampleSession
#! gap> A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );;
#! gap> InvolutiveGrowth( A, [ A.1*A.2 - A.2*A.1 ], "grlex" );
#! 2
#! gap> InvolutiveGrowth( A, [ A.1^2 ], "grlex" );
#! infinity
#! gap> InvolutiveHilbertSeries( A, [ A.1^2 ], "grlex" ).series;
#! (t+1)/(-t^2-t+1)
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveGrowth" );

#! @Arguments A, basis, ord
#! @Returns a list of matrices
#! @Description
#! For each generator of <A>A</A>, the matrix by which it acts on the standard
#! monomials, which must be finitely many. Row <M>i</M> has the coordinates of
#! monomial <M>i</M> times the generator. In a left module, as the quotient of a
#! solvable algebra is, column <M>i</M> has those of the generator times monomial
#! <M>i</M>. Either way the matrices multiply as the generators do, unless these act
#! on the coefficients.
#! @BeginExampleSession
#! gap> InvolutiveMultiplicationMatrices( R, [ x^2 - 2, y - x ], "lex:y,x" );
#! [ [ [ 0, 1 ], [ 2, 0 ] ], [ [ 0, 1 ], [ 2, 0 ] ] ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveMultiplicationMatrices" );
