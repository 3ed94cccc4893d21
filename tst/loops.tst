# Calls in loops, which work on a ring or a basis that the engine keeps.
gap> START_TEST( "loops.tst" );
gap> Reseed( 30 );

# How many requests the engine keeps, and how many full calls <f> makes.
gap> Held := {} -> INVOLUTIVE_CALL( [ "forget", [] ], 0 );;
gap> FullCalls := function( f )
>      local Call, count;
>      Call := INVOLUTIVE.Call;
>      count := 0;
>      INVOLUTIVE.Call := function( request ) count := count + 1; return Call( request ); end;
>      f();
>      INVOLUTIVE.Call := Call;
>      return count;
>    end;;

# Normal forms are those of GAP's own reduction, also where a query needs a greater field than the basis.
gap> R := 0;; p := 0;; ord := 0;; G := 0;; drec := 0;;
gap> t := Indeterminate( Rationals, 90 );;
gap> cube := AlgebraicExtension( Rationals, t^3 - 2 );;
gap> for field in [ [ Rationals, [ 1, -2, 3/5, 2^70 ] ], [ GF(7), [ Z(7)^0, Z(7), Z(7)^2 ] ],
>                   [ GF(16), [ Z(2), Z(4), Z(16) ] ], [ CF(12), [ 1, 1/2, E(3), E(4) ] ],
>                   [ cube, [ One( cube ), RootOfDefiningPolynomial( cube ) ] ] ] do
>      R := PolynomialRing( field[1], 3 );
>      ord := MonomialGrlexOrdering();
>      system := [ R.1^2 - R.2 + 1, field[2][2] * R.2^2 * R.3 - R.1 ];
>      G := InvolutiveGroebnerBasis( R, system, ord );
>      drec := MinimalInvolutiveBasis( R, system, ord );
>      for i in [ 1 .. 12 ] do
>        p := SomePolynomial( R, field[2], 6 );
>        expected := PolynomialReducedRemainder( p, G, ord );
>        Require( InvolutiveNormalForms( R, [ p, Zero( R ) ], G, ord ) = [ expected, Zero( R ) ], p );
>        Require( IPolyReduce( R, p, drec, ord ) = expected, p );
>        log := LoggedIPolyReduce( R, p, drec, ord );
>        Require( log.result = expected and log.logs * drec.polys + expected = p, p );
>      od;
>      Require( FullCalls( {} -> [ IPolyReduce( R, p, drec, ord ), LoggedIPolyReduce( R, p, drec, ord ),
>                                  InvolutiveNormalForms( R, [ p ], G, ord ) ] ) = 0, field );
>    od;

# A list that is changed in place, however deep inside, gives the answer for what it now holds.
gap> A := FreeAssociativeAlgebraWithOne( Rationals, 2 );;
gap> G := [ [ [ [ 1, 1 ], [] ], [ 1, -1 ] ] ];;
gap> Form := {} -> InvolutiveNormalForms( A, [ [ [ [ 1, 1, 2, 2 ] ], [ 1 ] ] ], G, "grlex" )[1];;
gap> [ Form(), FullCalls( Form ) ];
[ [ [ [ 2, 2 ] ], [ 1 ] ], 0 ]
gap> G[1][2][2] := -1/3;; Form();
[ [ [ 2, 2 ] ], [ 1/3 ] ]
gap> G[1][1][1]{ [ 1, 2 ] } := [ 2, 2 ];; Form();
[ [ [ 1, 1 ] ], [ 1/3 ] ]
gap> G[1][2][2] := 5;; MakeImmutable( G );; [ Form(), Form() ];
[ [ [ [ 1, 1 ] ], [ -5 ] ], [ [ [ 1, 1 ] ], [ -5 ] ] ]
gap> InvolutiveNormalForms( A, [ A.2^2 ], G, "grlex" ) = [ -5 * One( A ) ];
true

# The same holds for the variables of a record, and for an ordering that is a list.
gap> R := PolynomialRing( Rationals, [ "x", "y" ] );; x := R.1;; y := R.2;;
gap> drec := rec( div := "Janet", mvars := [ [ 1, 2 ] ], polys := [ x - y^2 ] );;
gap> ord := ShallowCopy( "lex" );;
gap> Remainder := {} -> IPolyReduce( R, x * y^2, drec, ord );;
gap> [ Remainder(), Remainder() ];
[ y^4, y^4 ]
gap> Remove( drec.mvars[1] );; Remainder();
x*y^2
gap> ord{ [ 1 .. 5 ] } := "grlex";; Remainder();
x^2
gap> drec.polys[1] := 2 * x - y^2;; Remainder();
2*x^2

# Options count, and every call gives its own warning, error and statistics.
gap> IPolyReduce( R, x^3 + y^2, drec, ord : headOnly );
x^3+y^2
gap> IPolyReduce( R, x^3 + y^2, drec, ord );
x^3+2*x
gap> List( [ x, x * y^2, x * y^2 + y^2 ], p -> [ IPolyReduce( R, p, drec, ord ), InvolutiveStatistics().subtractions ][2] );
[ 0, 1, 2 ]
gap> list := [ x^2 - y, x * y - 1 ];;
gap> ForAll( [ 1 .. 3 ], i -> Warns( "no Groebner basis", {} -> InvolutiveNormalForms( R, [ x ], list, ord ) ) );
true
gap> ForAll( [ 1 .. 3 ], i -> Warns( "selection", {} -> IPolyReduce( R, x, drec, ord : selection := "sugar" ) ) );
true
gap> IPolyReduce( R, x, drec, ord );;
gap> Refuses( "does not belong", {} -> IPolyReduce( R, t, drec, ord ) );
true
gap> Refuses( "does not lie in", {} -> IPolyReduce( R, E(3) * x, drec, ord ) );
true
gap> Refuses( "time", {} -> IPolyReduce( R, x, drec, ord : timeout := 0 ) );
true

# A truncated basis is silent only up to the degree in which it is exact.
gap> braid := InvolutiveTruncatedGroebnerBasis( A, [ A.1 * A.2 * A.1 - A.2 * A.1 * A.2 ], "grlex", 5 );;
gap> List( [ 4, 5, 9, 5, 9 ], d -> IsSilent( {} -> InvolutiveNormalForms( A, [ A.1^d ], braid, "grlex" ) ) );
[ true, true, false, true, false ]

# Each call tells what it has assumed of the parameters.
gap> F := FunctionField( Rationals, [ "a" ] );; a := IndeterminatesOfFunctionField( F )[1];;
gap> ITER_POLY_WARN := false;; P := PolynomialRing( F, [ "u" ] );; u := P.1;;
gap> drec := rec( div := "Janet", mvars := [ [ 1 ] ], polys := [ a * u - One( P ) ] );;
gap> for p in [ u^2, u^2, u / ( a + 1 ), u ] do
>      Print( IPolyReduce( P, p, drec, "lex" ) = Value( p, [ u ], [ One( P ) / a ] ), " ",
>             Set( InvolutiveAssumedNonzero() ), "\n" );
>    od;
true [ a ]
true [ a ]
true [ a, a+1 ]
true [ a ]

# Janet's division, from its definition: the last variable belongs to its highest power.
gap> List( [ [ x^2, y^2 ], [ x^2, y^2 ], [ x * y, x^2 * y, x ] ], list -> JanetDivision( R, list, "grlex" ) );
[ [ [ 1 ], [ 1, 2 ] ], [ [ 1 ], [ 1, 2 ] ], [ [ 2 ], [ 1, 2 ], [ 1 ] ] ]

# Words one at a time agree with a permutation representation, and with the words of one batch.
gap> F := FreeGroup( 2 );; W := F / [ F.1^2, F.2^3, ( F.1 * F.2 )^4 ];;
gap> rws := InvolutiveConfluentSystem( W );;
gap> words := List( [ 1 .. 40 ], i -> Product( Several( [ 9 ], {} -> Pick( [ F.1, F.2, F.2^-1 ] ) ) ) );;
gap> forms := List( words, w -> InvolutiveReducedWords( rws, [ w ] )[1] );;
gap> images := List( words, w -> MappedWord( w, [ F.1, F.2 ], [ (1,2), (2,3,4) ] ) );;
gap> ForAll( [ 1 .. 40 ], i -> Positions( forms, forms[i] ) = Positions( images, images[i] ) );
true
gap> forms = InvolutiveReducedWords( rws, List( words, w -> ElementOfFpGroup( FamilyObj( W.1 ), w ) ) );
true
gap> FullCalls( {} -> InvolutiveReducedWords( rws, [ W.1^-1, forms[1] ] ) );
0

# Products are those of GAP's own enveloping algebra.
gap> for field in [ Rationals, GF(5) ] do
>      L := SimpleLieAlgebra( "A", 2, field );
>      ours := GeneratorsOfRingWithOne( InvolutiveEnvelopingAlgebra( L ) );
>      theirs := GeneratorsOfAlgebraWithOne( UniversalEnvelopingAlgebra( L ) );
>      for i in [ 1 .. 20 ] do
>        word := SomeWord( 8, [ 2 .. 5 ] );
>        found := INVOLUTIVE.Unzipped( ExtRepOfObj( Product( ours{ word } ) ) );
>        expected := INVOLUTIVE.Unzipped( ExtRepOfObj( Product( theirs{ word } ) )[2] );
>        Require( Set( TransposedMat( found ) ) = Set( TransposedMat( expected ) ), word );
>      od;
>    od;
gap> D := InvolutiveDifferentialOperators( R );; d := GeneratorsOfRingWithOne( D );;
gap> ForAll( [ x, y / x, x * y, x ], f -> d[1] * f - f * d[1] = Derivative( f, x ) * One( D ) );
true

# The engine frees a basis that has been collected, and never keeps more than a shelf holds.
gap> Use := function( bases ) Perform( bases, G -> InvolutiveNormalForms( R, [ x^5 ], G, "lex" ) ); end;;
gap> Collect := function() GASMAN( "collect" ); InvolutiveGroebnerBasis( R, [ x ], "lex" ); return Held(); end;;
gap> before := Collect();;
gap> Use( List( [ 1 .. 200 ], i -> [ x^2 - i * y ] ) );
gap> Held() - before in [ 1 .. INVOLUTIVE.shelfSize ];
true
gap> Collect() <= before + 2;
true

#
gap> STOP_TEST( "loops.tst" );
