#! @Chapter Solving
#! @Section Systems with finitely many solutions
#! Both functions take a polynomial ring <A>R</A> and a list <A>polys</A> of its
#! elements. The option `nonzero` is a polynomial, or a list of them, and leaves
#! out the solutions at which one of these vanishes. Infinitely many solutions are
#! an error, which gives their dimension. <Ref Func="InvolutiveFactor"/> factors
#! polynomials in one variable over a finite field.

#! @Arguments R, polys
#! @Returns a record
#! @Description
#! The solutions of the equations. The result has the `count` of distinct solutions
#! over the algebraic closure, their `degree`, which counts them with multiplicities,
#! and a list of `points`. Each point is a record with its `coordinates`, a `radius`
#! and its `multiplicity`.
#!
#! Over a finite field, the points are those with coordinates in the coefficient
#! field of <A>R</A>. The option `rational` asks for the same over the rationals.
#! These points are exact, and their radius is 0.
#! @BeginExampleSession
#! gap> R := PolynomialRing( GF(4), [ "x", "y" ] );; x := R.1;; y := R.2;;
#! gap> found := InvolutiveSolve( R, [ x^2 + x + 1, x*y - 1 ] );;
#! gap> Set( found.points, point -> point.coordinates );
#! [ [ Z(2^2), Z(2^2)^2 ], [ Z(2^2)^2, Z(2^2) ] ]
#! @EndExampleSession
#! Otherwise they are all complex points, the real ones first, or with the option
#! `real` only those. The `coordinates` are then the real parts, as machine floats,
#! and a point that is not real also has the `imaginary` parts. Each coordinate of
#! the solution is within the `radius` of these floats. A coordinate that is too
#! large for a float is infinite, as is the radius then, and draws a warning.
#!
#! The component `decimals` of such a point has `coordinates`, `imaginary` and
#! `radius` as strings. These have as many places and significant digits as the
#! option `digits` asks for, 15 by default, and more where solutions are close.
#! Their radius holds no other solution, which that of the floats may. `Rat` reads
#! a coordinate without loss.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y" ] );; x := R.1;; y := R.2;;
#! gap> found := InvolutiveSolve( R, [ x^4 - 4, y - x^2 ] : real, digits := 20 );;
#! gap> [ found.count, Length( found.points ) ];
#! [ 4, 2 ]
#! gap> found.points[2].coordinates = [ Sqrt( 2.0 ), 2.0 ];
#! true
#! gap> found.points[2].decimals.coordinates;
#! [ "1.41421356237309504880", "2.00000000000000000000" ]
#! @EndExampleSession
#! Over a number field, the system is solved under each embedding of the field in
#! the complex numbers, and `count` and `degree` are those for one embedding. The
#! component `roots` of the result lists generators of the field. The `embedding`
#! of a point has their values, as `coordinates` and `imaginary` parts, and so has
#! that of its `decimals`. For a ring over `Cyclotomics`, the field is the least
#! cyclotomic field that holds the coefficients.
#! @BeginExampleSession
#! gap> R := PolynomialRing( GaussianRationals, [ "x" ] );;
#! gap> found := InvolutiveSolve( R, [ R.1 - 2*E(4) ] );;
#! gap> found.roots;
#! [ E(4) ]
#! gap> List( found.points, p -> [ p.embedding.imaginary, p.imaginary ] );
#! [ [ [ -1. ], [ -2. ] ], [ [ 1. ], [ 2. ] ] ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveSolve" );

#! @Arguments R, polys
#! @Returns a record
#! @Description
#! The rational univariate representation of the solutions, over any field. Each root
#! of the `minimalPolynomial` gives one solution. Its coordinates are the values of
#! the `numerators` over that of the `denominator`, and the linear `form` has the
#! root as its value there. The roots of each of the `factors` of the minimal
#! polynomial belong to solutions with the corresponding one of the `multiplicities`.
#!
#! All these but the form are univariate polynomials in the indeterminate `variable`.
#! The option `variable` gives that indeterminate or its name. The default is `t`,
#! with a number if that name is in use in <A>R</A>.
#!
#! All coefficients lie in the component `field`. This is the coefficient field of
#! <A>R</A>, unless that is finite and has too few elements for a form. Then the
#! result also has the polynomial `extension` whose root has been adjoined. The larger
#! field is one of &GAP;'s fields `GF(q)` where its Conway polynomial is at hand,
#! and else an `AlgebraicExtension`.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y" ] );; x := R.1;; y := R.2;;
#! gap> found := InvolutiveParametrise( R, [ x*y - 1, y^2 - 2 ] );;
#! gap> [ found.form, found.minimalPolynomial ];
#! [ y, t^2-2 ]
#! gap> List( found.numerators, p -> Value( p, Sqrt(2) ) )
#! >    / Value( found.denominator, Sqrt(2) ) = [ 1/Sqrt(2), Sqrt(2) ];
#! true
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveParametrise" );
