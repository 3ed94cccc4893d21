#! @Chapter Solvable algebras and modules
#! @Section Equations in unknown functions
#! A linear equation is a vector of differential operators, with an entry for
#! each unknown. Every function takes a list of these. The ordering `"grevlex"`
#! ranks derivatives by their order. Under `"pot"` an earlier unknown is greater
#! than all derivatives of later ones, which eliminates it.

#! @BeginGroup InvolutiveEquations
#! @Arguments D, unknowns, text
#! @Returns a list of vectors; a list of strings
#! @Description
#! These read and write equations over the operators <A>D</A>, in the functions
#! with the names <A>unknowns</A>. A derivative is `u_xy`, if the variables have
#! names of one letter, or `diff(u,x,2,y)`.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y" ] );;
#! gap> D := InvolutiveDifferentialOperators( R );;
#! gap> system := InvolutiveEquations( D, [ "u", "v" ], "u_x = v_y, u_y = -v_x" );
#! [ [ dx, -dy ], [ dy, dx ] ]
#! gap> InvolutiveEquationStrings( D, [ "u", "v" ],
#! >      InvolutiveGroebnerBasis( D, system, "pot" ) );
#! [ "v_xx+v_yy", "v_x+u_y", "u_x-v_y" ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveEquations" );
#! @Arguments D, unknowns, vectors
DeclareGlobalFunction( "InvolutiveEquationStrings" );
#! @EndGroup

#! @Arguments D, system, degree[, point]
#! @Returns a list of lists of polynomials
#! @Description
#! A basis of the power series solutions, cut after <A>degree</A>. A solution has
#! a polynomial for each unknown. The <A>point</A> has a value for each independent
#! variable, and then for each function whose derivatives were declared. By default
#! it is the origin. A singular point is an error.
#! @BeginExampleSession
#! gap> InvolutiveSeriesSolutions( D, system, 1 );
#! [ [ 0, 1 ], [ 1, 0 ], [ x, y ], [ y, -x ] ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveSeriesSolutions" );

#! @Arguments p, f
#! @Returns a function
#! @Description
#! The operator <A>p</A> applied to the rational function <A>f</A>. For an equation
#! and a list of functions it is the sum over the unknowns. A variable acts as its
#! derivation, or as its shift if the derivation is zero. In a Weyl algebra,
#! <A>f</A> and the result are elements without derivatives.
#! @BeginExampleSession
#! gap> x := R.1;; y := R.2;;
#! gap> InvolutiveApply( x * D.1^2 + D.2, x^3 * y );
#! x^3+6*x^2*y
#! gap> InvolutiveApply( system[1], [ x^2 - y^2, 2*x*y ] );
#! 0
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveApply" );
