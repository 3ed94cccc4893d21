#! @Chapter What a basis tells
#! @Section Standard monomials
#! The <E>standard monomials</E> of a division record <A>drec</A> are those that
#! no leading monomial divides. If the record is a basis, they are a basis of
#! the quotient as a vector space. In a free algebra without one, the empty
#! word is not among them.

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

#! @Arguments A, drec, ord
#! @Returns an integer, or `infinity`
#! @Description
#! The number of standard monomials.
#! @BeginExampleSession
#! gap> InvolutiveQuotientDimension( R, basis, "grevlex" );
#! infinity
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveQuotientDimension" );

#! @Arguments A, drec, ord
#! @Returns a list
#! @Description
#! The standard monomials, ascending: all, or those up to the option
#! `maxDegree`.
#! @BeginExampleSession
#! gap> InvolutiveStandardMonomials( R, basis, "grevlex" : maxDegree := 3 );
#! [ 1, y, x, y^2, x*y, x^2, x*y^2, x^3 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveStandardMonomials" );

#! @Arguments A, drec, ord
#! @Returns a record
#! @Description
#! The standard monomials as disjoint cones: a Stanley decomposition. Each of
#! the `apexes` is multiplied by all monomials in its entry of `mvars`. This
#! function and the next two are not for free algebras.
#! @BeginExampleSession
#! gap> cones := InvolutiveStandardCones( R, basis, "grevlex" );;
#! gap> Filtered( cones.mvars, set -> not IsEmpty( set ) );
#! [ [ 1 ] ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveStandardCones" );

#! @Arguments A, drec, ord
#! @Returns a record
#! @Description
#! The standard monomials, counted by degree. The components are the Hilbert
#! `series` and `polynomial`, in an indeterminate `t`; the ascending
#! coefficients of the series's `numerator` over <M>(1-t)^n</M>, for <M>n</M>
#! variables; the `dimension` and `degree` of the quotient; and the
#! `regularity`, the least degree from which on the polynomial gives the count.
#! @BeginExampleSession
#! gap> hilbert := InvolutiveHilbertSeries( R, basis, "grevlex" );;
#! gap> [ hilbert.dimension, hilbert.polynomial, hilbert.regularity ];
#! [ 1, 1, 4 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveHilbertSeries" );

#! @Arguments A, drec, ord, degrees
#! @Returns a list
#! @Description
#! The number of standard monomials of each of the <A>degrees</A>.
#! @BeginExampleSession
#! gap> InvolutiveHilbertFunction( R, basis, "grevlex", [ 0 .. 5 ] );
#! [ 1, 2, 3, 2, 1, 1 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveHilbertFunction" );
