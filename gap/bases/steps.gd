#! @Chapter Bases
#! @Section Step by step
#! These functions follow the papers one polynomial at a time.

#! @Arguments A, polys, ord
#! @Returns a list of polynomials
#! @Description
#! The S-polynomials of <A>polys</A>, by the first member and then by the second.
#! Words have one for each way in which they overlap.
#! @BeginExampleSession
#! gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] );;
#! gap> x := R.1;; y := R.2;; z := R.3;;
#! gap> polys := [ x*y - z, y*z + 2*x + z ];;
#! gap> InvolutiveSPolynomials( R, polys, "grlex" );
#! [ -2*x^2-x*z-z^2 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveSPolynomials" );

#! @BeginGroup InvolutiveRemainders
#! @Arguments A, others, polys, ord
#! @Returns a list of polynomials
#! @Description
#! `InvolutiveRemainders` gives the ordinary remainders of <A>others</A> by the list
#! <A>polys</A> as it stands, where each step takes the first divisor.
#! `InvolutiveAutoreduced` reduces each member of <A>polys</A> by the rest in that way.
#! Unless the list is a Groebner basis, the results depend on its order.
#! @BeginExampleSession
#! gap> InvolutiveRemainders( R, [ x*y*z + x ], polys, "grlex" );
#! [ z^2+x ]
#! gap> InvolutiveRemainders( R, [ x*y*z + x ], Reversed( polys ), "grlex" );
#! [ -2*x^2-x*z+x ]
#! gap> InvolutiveAutoreduced( R, [ x - y, x^2 + z ], "grlex" );
#! [ x-y, y^2+z ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveRemainders" );
#! @Arguments A, polys, ord
DeclareGlobalFunction( "InvolutiveAutoreduced" );
#! @EndGroup

#! @Arguments A, polys, ord[, division]
#! @Returns a list of records
#! @Description
#! The steps of a completion under the option `strategy`, by default `"gerdt"`.
#! Each has its `kind` and its `polys`. A whole involutive list is a division record
#! too, and an S-polynomial has the `pair` of positions that it comes from. The last
#! step is the `"basis"`.
#! @BeginExampleSession
#! gap> steps := InvolutiveTrace( R, polys, "grlex" : strategy := "buchberger" );;
#! gap> List( steps, step -> step.kind );
#! [ "added", "vanished", "skipped", "unreduced", "basis" ]
#! gap> steps[1].pair;
#! [ 1, 2 ]
#! @EndExampleSession
DeclareGlobalFunction( "InvolutiveTrace" );
