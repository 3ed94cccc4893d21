# With GBASIS := INVOLUTIVEGBASIS, GAP's functions give what they give without it.
gap> START_TEST( "gbasis.tst" );
gap> ITER_POLY_WARN := false;;
gap> With := function( engine, f )
>    local outcome;
>    GBASIS := engine;
>    outcome := Attempt( f );
>    GBASIS := GAPGBASIS;
>    return outcome;
>  end;;
gap> Same := function( f )
>    local theirs, ours;
>    theirs := With( GAPGBASIS, f );
>    ours := With( INVOLUTIVEGBASIS, f );
>    if theirs[1] and ours = theirs then
>      return true;
>    fi;
>    return [ theirs, ours ];
>  end;;

# Who computes the basis, if both agree on it. Only the engine heeds a limit.
gap> Who := function( polys, ord )
>    local same;
>    same := Same( {} -> [ ReducedGroebnerBasis( polys, ord ),
>                          ReducedGroebnerBasis( GroebnerBasis( polys, ord ), ord ) ] );
>    if same <> true then
>      return same;
>    elif With( INVOLUTIVEGBASIS, {} -> GroebnerBasis( polys, ord : maxSize := 1 ) )[1] then
>      return "GAP";
>    fi;
>    return "engine";
>  end;;
gap> R := PolynomialRing( Rationals, [ "x", "y", "z" ] : new );; x := R.1;; y := R.2;; z := R.3;;
gap> F := [ x^3 - y, x*y^2 - z ];; grevlex := MonomialGrevlexOrdering();;

# The stored basis is whole, whatever the options.
gap> Same( function()
>    local I;
>    I := Ideal( R, F );
>    GroebnerBasis( I, grevlex : maxDegree := 3 );
>    return x^2*z - y^3 in I;
>  end );
true
gap> ForAll( [ rec( maxDegree := 0 ), rec( strategy := "textbook", headOnly := true, division := "Pommaret" ),
>      rec( strategy := "another package's", divisors := 1 ) ], function( options )
>    local same;
>    PushOptions( options );
>    same := Same( {} -> [ ReducedGroebnerBasis( F, grevlex ), Gcd( x^2 - y^2, x*z + y*z ) ] );
>    PopOptions();
>    return same;
>  end );
true

# A limit is an error, and leaves nothing behind.
gap> I := Ideal( R, F );;
gap> With( INVOLUTIVEGBASIS, {} -> GroebnerBasis( I, grevlex : maxSize := 1 ) )[1] or HasStoredGroebnerBasis( I );
false

# Fields.
gap> Over := function( ring, c )
>    local S;
>    S := PolynomialRing( ring, 2 );
>    return Who( [ S.1^2 - c*S.2, S.1*S.2 - c^0 ], grevlex );
>  end;;
gap> Parametric := function( field )
>    local K;
>    K := FunctionField( field, [ "q" ] : new );
>    return Over( K, IndeterminatesOfFunctionField( K )[1] );
>  end;;
gap> cubic := AlgebraicExtension( Rationals, Indeterminate( Rationals )^3 - 2 );;
gap> List( [ Rationals, GF( 7 ), GF( 4 ), CF( 3 ), cubic ], Parametric );
[ "engine", "engine", "engine", "engine", "engine" ]
gap> K := FunctionField( Rationals, [ "p", "q" ] : new );; p := IndeterminatesOfFunctionField( K );;
gap> [ Over( K, p[1] / ( p[2] + 1 ) ), Over( K, 2 * One( K ) ), Over( R, x ) ];
[ "engine", "engine", "engine" ]
gap> [ Over( Integers, 2 ), Over( GaussianIntegers, E( 4 ) ), Over( GF( 2^61 - 1 ), 3 * One( GF( 2^61 - 1 ) ) ) ];
[ "engine", "engine", "engine" ]
gap> floats := List( [ [ [], 1., [ 1, 2 ], 2. ], [ [ 2, 1 ], 1., [ 1, 1 ], 4. ] ],
>    terms -> PolynomialByExtRep( RationalFunctionsFamily( FamilyObj( 1. ) ), terms ) );;
gap> Who( floats, grevlex );
"GAP"

# Orderings, also with more or fewer variables than the polynomials have.
gap> mine := MakeMonomialOrdering( "mine", MonomialExtrepComparisonFun( grevlex ) );;
gap> Same( {} -> ReducedGroebnerBasis( F, mine ) );
true
gap> SetOccuringVariableIndices( mine, true );
gap> Who( F, mine );
"GAP"
gap> Set( [ MonomialLexOrdering( z, x, y ), EliminationOrdering( [ z ] ), EliminationOrdering( [ y ], [ z, x ] ),
>      InvolutiveOrdering( R, "weights(1,2,3)" ), InvolutiveOrdering( R, "lex:z,y,x" ) ],
>    ord -> [ Who( F, ord ), Who( [ x^2 - y, x*y - 1 ], ord ), Who( [ z^2 - x, z*x - 1 ], ord ) ] );
[ [ "engine", "engine", "engine" ] ]
gap> Same( {} -> ReducedGroebnerBasis( F, MonomialLexOrdering( x, y ) ) );
true
gap> Same( {} -> GroebnerBasisNC( F, MonomialExtrepComparisonFun( grevlex ) ) );
true

# An exponent past the engine's limit.
gap> Who( [ x^( 2^40 ) * y - z, z^2 ], grevlex );
"GAP"

# What GAP refuses stays refused.
gap> ForAny( [ [ x + 1/x ], [ x / ( y + 1 ) ] ],
>    polys -> With( INVOLUTIVEGBASIS, {} -> GroebnerBasis( polys, grevlex ) )[1] );
false

# What is built on bases.
gap> List( [ {} -> Lcm( x^2 - y^2, x*z + y*z ), {} -> x in Ideal( R, [ x*y - 1, y ] ),
>    {} -> Dimension( R / Ideal( R, [ x^2 - y, y^2 - z, z^2 - 1 ] ) ) ], Same );
[ true, true, true ]
gap> STOP_TEST( "gbasis.tst" );
