#! @Chapter What a basis tells
#! @Section Standard monomials
#! The <E>standard monomials</E> of a division record <A>drec</A> are those that
#! no leading monomial divides. If the record is a basis, they are a basis of
#! the quotient as a vector space. A truncated basis draws a warning.
#!
#! A record does not hold its ordering, so <A>ord</A> must be the one that it
#! was made under. Another is an error if the record's `mvars` show it.

#! @Arguments A, drec, ord
#! @Returns `true` or `false`
#! @Description
#! Whether the record is involutively autoreduced, and each of its
#! nonmultiplicative prolongations reduces to zero.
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

#! @Arguments A, drec, ord
#! @Returns a string
#! @Description
#! The involutive cones of a record in two or three variables, as an SVG
#! picture. `FileString( "cones.svg", picture )` saves it.
#! @BeginExampleSession
#! gap> StartsWith( InvolutiveDrawing( R, basis, "grevlex" ), "<svg" );
#! true
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveDrawing" );

#! @Section Resolutions

#! @Arguments A, polys, ord
#! @Returns a list of lists
#! @Description
#! A free resolution of the quotient by <A>polys</A>, which is minimal if they
#! are homogeneous. The first list generates the ideal, and each further one
#! the syzygies of the list before.
#! @BeginExampleSession
#! gap> S := PolynomialRing( Rationals, [ "a", "b", "c", "d" ] );;
#! gap> cubic := [ S.1*S.3 - S.2^2, S.2*S.4 - S.3^2, S.1*S.4 - S.2*S.3 ];;
#! gap> maps := InvolutiveResolution( S, cubic, "grevlex" );;
#! gap> maps[2] * maps[1];
#! [ 0, 0 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveResolution" );

#! @BeginGroup InvolutiveBettiTable
#! @Arguments A, polys
#! @Description
#! The Betti table of the quotient by homogeneous <A>polys</A>. Its component
#! `totals` has the ranks in the minimal resolution, from the ring on, and
#! `steps` has for each of these the pairs `[ degree, generators ]`.
#! @BeginExampleSession
#! gap> betti := InvolutiveBettiTable( S, cubic );
#!        0 1 2
#! total: 1 3 2
#!     0: 1 . .
#!     1: . 3 2
#! gap> betti.steps;
#! [ [ [ 0, 1 ] ], [ [ 2, 3 ] ], [ [ 3, 2 ] ] ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveBettiTable" );
#! @Arguments object
DeclareCategory( "IsInvolutiveBettiTable", IsObject );
#! @EndGroup

#! @Arguments R, polys
#! @Returns a record
#! @Description
#! What a Pommaret basis shows of the quotient by a homogeneous ideal, without
#! a resolution: its `dimension`, `depth`, `projectiveDimension`, the
#! `regularity` of Castelnuovo and Mumford, and whether it is `cohenMacaulay`.
#! The component `basis` is the `"GerdtPommaret"` basis under grevlex. Where
#! the given variables have no finite one, it is that of the ideal with the
#! linear forms `coordinates` in their places.
#! @BeginExampleSession
#! gap> invariants := InvolutiveInvariants( S, cubic );;
#! gap> [ invariants.depth, invariants.regularity, invariants.cohenMacaulay ];
#! [ 2, 1, true ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveInvariants" );
