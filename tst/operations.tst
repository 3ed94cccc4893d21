# The functions that are derived from the declarations of the operations.
gap> START_TEST( "operations.tst" );
gap> R := PolynomialRing( Rationals, [ "x", "y" ] : new );; x := R.1;; y := R.2;;
gap> curve := [ x^2 - y, y^2 - 1 ];;
gap> InvolutiveSum( R, curve, [ x - y ] ) = Concatenation( curve, [ x - y ] );
true
gap> [ InvolutiveIncludes( R, curve, [ x^4 - 1 ] ), InvolutiveIncludes( R, curve, [ x^2 - 1 ], "lex" ) ];
[ true, false ]
gap> A := FreeAssociativeAlgebraWithOne( Rationals, [ "a", "b" ] );; a := A.1;; b := A.2;;
gap> [ InvolutiveIncludes( A, [ a^2 ], [ b*a^2*b ] ), InvolutiveIncludes( A, [ a^2 ], [ a*b*a ] ) ];
[ true, false ]
gap> InvolutiveSum( A, [], [ a*b ] ) = [ a*b ];
true
gap> Refuses( "call InvolutiveSum( A, polys, others )", {} -> InvolutiveSum( R, curve ) );
true
gap> Refuses( "too many", {} -> InvolutiveSum( R, curve, curve, "lex", "lex" ) );
true
gap> Refuses( "expected a list of polynomials", {} -> InvolutiveSum( R, curve, x ) );
true

# A function can be derived for any operation. These have the other kinds of arguments and results.
gap> Derived := verb -> INVOLUTIVE.DerivedFunction( verb, First( INVOLUTIVE.operations, o -> o.verb = verb ) );;
gap> Derived( "standard" )( R, curve : count );
rec( count := 4 )
gap> Derived( "standard" )( R, [ x ] : count );
rec( count := infinity )
gap> Derived( "standard" )( R, curve : count := false ) = rec( polys := [ One( R ), y, x, x*y ] );
true
gap> Refuses( "exclude each other", {} -> Derived( "standard" )( R, curve : count, cones ) );
true
gap> Refuses( "true or false", {} -> Derived( "standard" )( R, curve : count := 1 ) );
true
gap> Derived( "hilbert-function" )( R, [ x*y ], 100 );
2
gap> Refuses( "natural number", {} -> Derived( "hilbert-function" )( R, [ x*y ], -1 ) );
true
gap> Derived( "hilbert" )( R, [] ).polynomial;
[ 1, 1 ]
gap> Derived( "eliminate" )( R, curve, [ y ] ) = [ x^4 - 1 ];
true
gap> Derived( "dehomogenise" )( R, [ x*y - y^2 ], x ).polys = [ y - y^2 ];
true
gap> Derived( "groebner" )( R, [ x - y^2, y^3 ], "lex" : from := "grevlex" ) = [ y^3, x - y^2 ];
true
gap> Derived( "basis" )( R, curve ) = MinimalInvolutiveBasis( R, curve, "grevlex" );
true
gap> Derived( "log" )( R, curve : others := [ x^2 ] ).remainders = [ y ];
true
gap> steps := Derived( "trace" )( R, [ x^2 - y, x*y - 1 ] : strategy := "buchberger" );;
gap> [ steps[1].kind, steps[1].pair, Last( steps ).kind, Length( Last( steps ).polys ) ];
[ "added", [ 1, 2 ], "basis", 3 ]
gap> Last( Derived( "trace" )( R, curve ) ).record = MinimalInvolutiveBasis( R, curve, "grevlex" );
true
gap> STOP_TEST( "operations.tst" );
