# Confluent systems, and the engine behind GAP's own Knuth-Bendix and `in'.
gap> START_TEST( "rewriting.tst" );
gap> RulesBy := function( hook, M, ord )
>    local rws;
>    KB_REW := hook;
>    rws := KnuthBendixRewritingSystem( M, ord );
>    MakeConfluent( rws );
>    KB_REW := GAPKB_REW;
>    return Set( Rules( rws ) );
>  end;;
gap> Agree := { M, ord } -> Length( Set( [ RulesBy( GAPKB_REW, M, ord ), RulesBy( INVOLUTIVEKB_REW, M, ord ),
>    Set( InvolutiveConfluentSystem( M, ord ).rules ) ] ) ) = 1;;
gap> M := CoxeterMonoid( TypeA( 3 ) );; F := FreeMonoidOfFpMonoid( M );;
gap> orderings := [ ShortLexOrdering( F ), ShortLexOrdering( F, [ 2, 3, 1 ] ),
>    BasicWreathProductOrdering( F ), BasicWreathProductOrdering( F, [ 3, 1, 2 ] ),
>    WreathProductOrdering( F, [ 1, 2, 2 ] ), WreathProductOrdering( F, [ 2, 3, 1 ], [ 2, 1, 2 ] ),
>    WeightLexOrdering( F, [ 1, 2, 3 ], [ 3, 2, 1 ] ) ];;
gap> ForAll( orderings, ord -> Agree( M, ord ) );
true

# The engine sorts words as each of them does. With permuted letters, GAP's own
# completion takes other weights than its ordering has, so that case is only here.
gap> Add( orderings, WeightLexOrdering( F, [ 3, 1, 2 ], [ 1, 3, 2 ] ) );
gap> words := Concatenation( List( [ 0 .. 4 ], n -> Tuples( [ 1 .. 3 ], n ) ) );;
gap> ForAll( orderings, function( ord )
>    local sorted;
>    sorted := List( words, word -> AssocWordByLetterRep( FamilyObj( F.1 ), word ) );
>    Sort( sorted, LessThanFunction( ord ) );
>    return Reversed( List( sorted, LetterRepAssocWord ) ) = DivisionRecordNP(
>      FreeMagmaRing( Rationals, F ), [ [ words, List( words, w -> 1 ) ] ], ord ).polys[1][1];
>  end );
true

# A semigroup has no empty word. An ordering of the user's own is left to GAP.
gap> F := FreeSemigroup( "a", "b" );; a := F.1;; b := F.2;;
gap> band := F / [ [ a^2, a ], [ b^2, b ], [ ( a*b )^2, a*b ], [ ( b*a )^2, b*a ] ];;
gap> Agree( band, ShortLexOrdering( F ) ) and InvolutiveSize( band ) = 6;
true
gap> RulesBy( INVOLUTIVEKB_REW, band, IsShortLexLessThanOrEqual ) = RulesBy( GAPKB_REW, band, ShortLexOrdering( F ) );
true

# GAP goes on with a system that the engine has completed, and a limit leaves one as it was.
gap> KB_REW := INVOLUTIVEKB_REW;;
gap> rws := KnuthBendixRewritingSystem( band );; MakeConfluent( rws );
gap> IsConfluent( rws ) and IsReduced( rws ) and ReducedForm( rws, ( a*b^2 )^3 ) = a*b;
true
gap> AddRuleReduced( rws, [ a*b, b*a ] ); MakeConfluent( rws );
gap> Rules( rws );
[ [ a^2, a ], [ b*a, a*b ], [ b^2, b ] ]
gap> rws := KnuthBendixRewritingSystem( F / [ [ a*b*a, b*a*b ] ] );;
gap> Refuses( "limit", function() MakeConfluent( rws : maxSize := 20 ); end );
true
gap> Rules( rws );
[ [ b*a*b, a*b*a ] ]
gap> Size( CoxeterMonoid( TypeH( 3 ) ) );
120
gap> KB_REW := GAPKB_REW;;

# The direct way. H4 has the degrees 2, 12, 20 and 30, and its Coxeter element the order 30.
gap> H4 := InvolutiveConfluentSystem( CoxeterMonoid( TypeH( 4 ) ) );;
gap> [ InvolutiveSize( H4 ), InvolutiveGrowth( H4 ), Length( InvolutiveHilbertSeries( H4 ).numerator ) - 1 ];
[ 14400, 0, 60 ]
gap> coxeter := Product( GeneratorsOfMonoid( H4.source ) );;
gap> List( InvolutiveReducedWords( H4, [ coxeter ^ 15, coxeter ^ 30 ] ), Length );
[ 60, 0 ]
gap> F := FreeGroup( "a", "b" );; a := F.1;; b := F.2;;
gap> M11 := F / [ a^2, b^4, ( a*b )^11, ( a*b^2 )^6, a*b*a*b*a/b*a*b*a*b^2*a/b*a*b*a/b*a/b ];;
gap> InvolutiveSize( M11 );
7920
gap> plane := F / [ Comm( a, b ) ];;
gap> [ InvolutiveSize( plane ), InvolutiveGrowth( plane ), InvolutiveGrowth( F / [ a^2, b^3 ] ) ];
[ infinity, 2, infinity ]
gap> List( InvolutiveReducedWords( plane, [ Comm( a^2, b ), plane.1 * plane.2 / plane.1 ] ), String );
[ "<identity ...>", "b" ]

# Where the Left basis is infinite, the message names the function that works.
gap> heard := Heard( {} -> InvolutiveRewritingSystem( plane ) );;
gap> Length( heard.result.rules ) = 8 and PositionSublist( heard.warnings[1], "InvolutiveConfluentSystem" ) <> fail;
true
gap> Refuses( "InvolutiveConfluentSystem", {} -> InvolutiveRewritingSystem( plane : division := "Left" ) );
true
gap> A := FreeAssociativeAlgebraWithOne( Rationals, "x", "y" );; x := A.1;; y := A.2;;
gap> Refuses( "InvolutiveGroebnerBasis", {} -> MinimalInvolutiveBasis( A, [ x*y - y*x ], "grlex" ) );
true

# Membership.
gap> R := PolynomialRing( Rationals, [ "u", "v", "w" ] );; u := R.1;; v := R.2;; w := R.3;;
gap> generators := [ u^2 - v, u*v - 1 ];;
gap> queries := [ u^30 - 1, u^31 - 1, w * ( v^3 - 1 ), w, Zero( R ), One( R ) ];;
gap> expected := List( queries, p -> p in Ideal( R, generators ) );
[ true, false, true, false, true, false ]
gap> GBASIS := INVOLUTIVEGBASIS;;
gap> I := Ideal( R, generators );;
gap> List( queries, p -> p in I ) = expected;
true
gap> InvolutiveGroebnerBasis( A, [ x ], "grlex" );; u^3 - 1 in I and InvolutiveStatistics().method <> "Knuth-Bendix";
true
gap> One( R ) in Ideal( R, [ One( R ) ] );
true
gap> List( [ Ideal, LeftIdeal, RightIdeal ],
>      Make -> List( [ y*x*y, x*y*x, y*x ], p -> p in Make( A, [ x*y ] ) ) );
[ [ true, true, false ], [ true, false, false ], [ false, true, false ] ]
gap> x*y^2*x*y - y*x*y^2*x in Ideal( A, [ x*y*x - y*x*y ] );
true
gap> GBASIS := GAPGBASIS;;

# Newcomers' slips.
gap> Refuses( "the ring is missing", {} -> InvolutiveGroebnerBasis( generators, "lex" ) );
true
gap> Refuses( "the ordering is missing", {} -> MinimalInvolutiveBasis( R, generators ) );
true
gap> Refuses( "InvolutiveGrowth( A, basis, ord )", {} -> InvolutiveGrowth( R, generators ) );
true
gap> Refuses( "too many", {} -> InvolutiveGroebnerBasis( R, generators, "lex", 3 ) );
true
gap> Refuses( "InvolutiveGroebnerBasis", {} -> InvolutiveQuotientDimension( R, I, "lex" ) );
true
gap> Refuses( "MinimalInvolutiveBasis( A, polys, ord )", {} -> IsLocallyInvolutive( R, generators, "lex" ) );
true
gap> Refuses( "write [ a*b ]", {} -> InvolutiveReducedWords( plane, a*b ) );
true
gap> Refuses( "square brackets", {} -> InvolutiveNormalForms( A, x, [ y ], "grlex" ) );
true
gap> Length( InvolutiveGroebnerBasis( R, generators, "lex" : timeout := infinity, maxDegree := infinity,
>                                     maxSize := infinity, maxMemory := infinity ) );
2

# GAP's own algorithm can go on from a system that the engine has completed.
gap> F := FreeMonoid( "a", "b" );; a := F.1;; b := F.2;;
gap> Continued := function( first )
>    local kbrws;
>    kbrws := KnuthBendixRewritingSystem( F / [ [ a^3, a^2 ], [ b^3, b^2 ], [ a*b*a, a*b ], [ b*a*b, b*a ],
>               [ a^2*b^2*a, a^2*b^2 ], [ b^2*a^2*b, b^2*a^2 ] ] );
>    first.MakeKnuthBendixRewritingSystemConfluent( kbrws );
>    AddRuleReduced( kbrws, [ a^4, ( a*b )^2 ] );
>    AddRuleReduced( kbrws, [ a^2, b^2*a ] );
>    GAPKB_REW.MakeKnuthBendixRewritingSystemConfluent( kbrws );
>    return Set( Rules( kbrws ) );
>  end;;
gap> Continued( INVOLUTIVEKB_REW ) = Continued( GAPKB_REW );
true

# Z^2 has 4n elements of length n.
gap> F := FreeGroup( 2 );; rws := InvolutiveConfluentSystem( F / [ Comm( F.1, F.2 ) ] );;
gap> [ InvolutiveHilbertFunction( rws, [ 0 .. 3 ] ), InvolutiveQuotientDimension( rws ) ];
[ [ 1, 4, 8, 12 ], infinity ]
gap> Collected( List( InvolutiveStandardMonomials( rws : maxDegree := 2 ), Length ) );
[ [ 0, 1 ], [ 1, 4 ], [ 2, 8 ] ]
gap> STOP_TEST( "rewriting.tst" );
