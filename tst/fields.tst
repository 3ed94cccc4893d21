# Over every kind of field and ordering, the engine agrees with GAP's own
# Buchberger algorithm, and its logs add up in GAP's arithmetic.
gap> START_TEST( "fields.tst" );
gap> Agrees := function( field, scalars, Ordering, rounds )
>    local R, ord, round, polys, reduced, basis, p, log;
>    R := PolynomialRing( field, 3 );
>    for round in [ 1 .. rounds ] do
>      ord := Ordering( IndeterminatesOfPolynomialRing( R ) );
>      polys := MakeImmutable( Several( [ 2, 3 ], {} -> SomePolynomial( R, scalars, 2 ) ) );
>      reduced := ReducedGroebnerBasis( polys, ord );
>      basis := MakeImmutable( MinimalInvolutiveBasis( R, polys, ord, "Janet" ) );
>      p := polys[1]^2 + SomePolynomial( R, scalars, 3 );
>      log := LoggedIPolyReduce( R, p, basis, ord );
>      if not ( InvolutiveGroebnerBasis( R, polys, ord ) = reduced
>          and InvolutiveGroebnerBasis( R, InvolutiveBasis( R, polys, ord ).polys, ord ) = reduced
>          and IsSubset( basis.polys, reduced )
>          and basis = MinimalInvolutiveBasis( R, polys, ord, "Janet" : strategy := "gerdt" )
>          and log.result = PolynomialReducedRemainder( p, reduced, ord )
>          and [ log.result ] = InvolutiveNormalForms( R, [ p ], basis, ord )
>          and p = log.result + log.logs * log.polys ) then
>        return [ polys, ord ];
>      fi;
>    od;
>    return true;
>  end;;
gap> Over := { field, c } -> Agrees( field, [ c, c^2, -c^0, c + c^0 ], MonomialGrevlexOrdering, 6 );;
gap> CommutativeDivision := "Janet";;
gap> Reseed( 1 );
gap> Over( Rationals, -3/2 );
true
gap> Over( Rationals, 2^200 / 3^50 );
true
gap> Over( GF( 2 ), Z( 2 ) );
true
gap> ForAll( [ 7, 65521, 65537, 2^31 - 1, 2^61 - 1, 2^89 - 1 ], p -> Over( GF( p ), 3 * One( GF( p ) ) ) );
true
gap> Over( GF( 4 ), Z( 4 ) ) and Over( GF( 81 ), Z( 9 ) ) and Over( GF( GF( 4 ), 2 ), Z( 16 ) );
true
gap> Over( GF( 2, 20 ), Z( 2, 20 ) ) and Over( GF( 65537, 2 ), Z( 65537, 2 ) );
true
gap> Over( CF( 4 ), E( 4 ) ) and Over( CF( 12 ), E( 12 ) / 2 ) and Over( Field( Sqrt( 5 ) ), Sqrt( 5 ) );
true
gap> Adjoined := { field, f } -> AlgebraicExtension( field, f( Indeterminate( field ) ) );;
gap> fields := [ Adjoined( Rationals, t -> t^3 - 2 ), Adjoined( GF( 5 ), t -> t^2 - 2 ),
>    Adjoined( CF( 4 ), t -> t^2 - 3 ) ];;
gap> ForAll( fields, field -> Over( field, RootOfDefiningPolynomial( field ) ) );
true

# Rationals come back as GAP would make them, on both sides of each size of integer.
gap> t := Indeterminate( Rationals );;
gap> sizes := [ 1, 2, 2^60 - 1, 2^60, 2^60 + 1, 2^64 - 1, 2^64, 3^200 ];;
gap> polys := ListX( Concatenation( sizes, -sizes ), sizes, { n, d } -> t + n / d );;
gap> back := DivisionRecord( PolynomialRing( Rationals, [ t ] ), polys, "lex" ).polys;;
gap> GASMAN( "collect" );
gap> back = polys and ForAll( back - polys, IsZero );
true

# Orderings.
gap> By := Ordering -> Agrees( Rationals, [ 1, -1, 2, 1/3 ], Ordering, 12 );;
gap> Shuffled := variables -> Permuted( variables, Pick( SymmetricGroup( 3 ) ) );;
gap> By( v -> MonomialLexOrdering() ) and By( v -> MonomialGrlexOrdering() );
true
gap> By( v -> MonomialLexOrdering( Shuffled( v ) ) ) and By( v -> MonomialGrlexOrdering( Shuffled( v ) ) );
true
gap> By( v -> EliminationOrdering( Shuffled( v ){ [ 1 .. Pick( [ 1 .. 3 ] ) ] } ) );
true
gap> By( function( v ) v := Shuffled( v ); return EliminationOrdering( v{ [ 1 ] }, v{ [ 2, 3 ] } ); end );
true
gap> ForAll( [ "weights(3,1,2)", "matrix(1,1,1;0,-1,0;1,0,0)", "lex(1)/grevlex", "invlex" ],
>    name -> By( v -> InvolutiveOrdering( PolynomialRing( Rationals, v ), name ) ) );
true

# GAP cannot compare by a permuted grevlex, but the engine can.
gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] : new );; x := R.1;; y := R.2;; z := R.3;;
gap> InvolutiveLeadingTerms( R, [ x*z + y^2, x*y + z^2 ], MonomialGrevlexOrdering( x, z, y ) );
[ x*z, z^2 ]

# Positions follow the ring, also where it lists GAP's indeterminates backwards.
gap> JanetDivision( PolynomialRing( Rationals, [ z, y, x ] ), [ x, z ], MonomialLexOrdering() );
[ [ 1, 2, 3 ], [ 1, 2 ] ]

# Names that a file could not hold.
gap> S := PolynomialRing( Rationals, [ "a b", "1+" ] : new );;
gap> InvolutiveGroebnerBasis( S, [ S.1 - S.2, S.1^2 ], MonomialLexOrdering( S.2, S.1 ) )
>    = [ S.1^2, S.2 - S.1 ];
true

# Parameters: a solution for all a and b specialises.
gap> ITER_POLY_WARN := false;;
gap> K := FunctionField( CF( 4 ), [ "a", "b" ] : new );;
gap> a := IndeterminatesOfFunctionField( K )[1];; b := IndeterminatesOfFunctionField( K )[2];;
gap> S := PolynomialRing( K, 2 );;
gap> InvolutiveGroebnerBasis( S, [ a*S.1 + E( 4 )*b*S.2 - a^0, S.1 - S.2 / b ], "lex" )
>    = [ S.2 - b / ( a + E( 4 )*b^2 ), S.1 - 1 / ( a + E( 4 )*b^2 ) ];
true
gap> assumed := InvolutiveAssumedNonzero();;
gap> IsSubset( assumed, [ b, b^2 - E( 4 )*a ] ) and IsSubset( [ a, b, b^2 - E( 4 )*a ], assumed );
true
gap> InvolutiveGroebnerBasis( S, [ S.1 + S.2, S.1 + a*S.2 ], "lex" ) = [ S.2, S.1 ];
true
gap> InvolutiveAssumedNonzero() = [ a - 1 ];
true
gap> InvolutiveGroebnerBasis( S, [ S.1 - a ], "lex" );; InvolutiveAssumedNonzero();
[  ]

# A record shows its leading monomials, and arithmetic is no computation.
gap> W := InvolutiveWeylAlgebra( K, [ "x", "d" ] );;
gap> DivisionRecord( S, [ b*S.1 + S.2 / ( a + 1 ) ], MonomialLexOrdering() );; W.d * W.x;;
gap> InvolutiveAssumedNonzero() = [ b, a + 1 ];
true

# GAP's own operations, through GBASIS.
gap> polys := [ x^2 + y^2 + z^2 - 1, x^2 + z^2 - y, x - z ];;
gap> expected := ReducedGroebnerBasis( polys, MonomialLexOrdering() );;
gap> GBASIS := INVOLUTIVEGBASIS;;
gap> ForAll( [ GroebnerBasis, ReducedGroebnerBasis ], f -> f( polys, MonomialLexOrdering() ) = expected );
true
gap> ReducedGroebnerBasis( Ideal( R, polys ), MonomialLexOrdering ) = expected;
true
gap> [ y - 2*z^2 in Ideal( R, polys ), y in Ideal( R, polys ), Gcd( x^2 - y^2, x*z + y*z ) ];
[ true, false, x+y ]
gap> List( [ [ 0*x ], [ 0*x, 2*x^0 ], [ E( 3 )*x - 1 ] ], l -> ReducedGroebnerBasis( l, MonomialLexOrdering() ) );
[ [  ], [ 1 ], [ x-E(3)^2 ] ]
gap> ForAll( fields, function( field )
>    local t;
>    t := Indeterminate( field );
>    return GroebnerBasis( [ t^2 - t^0, RootOfDefiningPolynomial( field ) * ( t^3 - t^0 ) ],
>                          MonomialLexOrdering() ) = [ t - t^0 ];
>  end );
true
gap> GBASIS := GAPGBASIS;;
gap> CommutativeDivision := "Pommaret";;
gap> STOP_TEST( "fields.tst" );
