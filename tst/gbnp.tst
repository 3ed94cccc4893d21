# What needs GBNP: its orderings and settings, and its bases to compare with.
gap> START_TEST( "gbnp.tst" );
gap> A := Algebra3IBNP;;
gap> ord := NCMonomialLeftLengthLexicographicOrdering( A );;
gap> Reseed( 1 );
gap> systems := List( [ 1 .. 150 ], i -> Several( [ 2 .. 4 ], {} -> SomeNP( 3, [ 1, -1, 2 ], 3 ) ) );;
gap> systems := Filtered( systems, F -> not InvolutiveTruncatedGroebnerBasis( A, F, ord, 7 ).truncated );;
gap> Length( systems ) > 75;
true
gap> Interreduced := G -> Set( G, g -> MkMonicNP( StrongNormalFormNP( g, Difference( G, [ g ] ) ) ) );;
gap> bases := List( systems, F -> InvolutiveGroebnerBasis( A, F, ord ) );;

# SGrobner strays on a few of these, so it gets five steps. GBNP can check them all.
gap> theirs := List( systems, F -> SGrobner( F, 5 ) );;
gap> finished := PositionsProperty( theirs, result -> result.completed );;
gap> Length( finished ) > 75 and ForAll( finished, i -> Set( bases[i] ) = Interreduced( theirs[i].G ) );
true
gap> ForAll( ListN( systems, bases, { F, G } -> IsGrobnerBasis( G )
>    and ForAll( F, f -> IsZeroNP( StrongNormalFormNP( f, G ) ) ) ), IdFunc );
true
gap> ForAll( finished, i -> InvolutiveCombinations( A,
>    InvolutiveMembership( A, bases[i], systems[i], ord ).logs, systems[i] ) = bases[i] );
true

# The engine sorts words as each ordering does.
gap> weighted := NCMonomialWeightOrdering( A, [ 2, 3, 1 ], [ 1, 4, 2 ] );;
gap> SetNextOrdering( weighted, NCMonomialLeftLengthLexicographicOrdering( A, [ 3, 1, 2 ] ) );
gap> words := Concatenation( List( [ 0 .. 3 ], n -> Tuples( [ 1 .. 3 ], n ) ) );;
gap> ForAll( [ ord, NCMonomialLeftLengthLexicographicOrdering( A, [ 2, 3, 1 ] ), weighted ], function( o )
>    local sorted;
>    sorted := ShallowCopy( words );
>    Sort( sorted, OrderingGtFunctionListRep( o ) );
>    return DivisionRecordNP( A, [ [ words, List( words, w -> 1 ) ] ], o ).polys[1][1] = sorted;
>  end );
true
gap> Refuses( "NCMonomialLeftLexicographicOrdering is not admissible",
>    {} -> InvolutiveBasisNP( A, [], NCMonomialLeftLexicographicOrdering( A ) ) );
true
gap> Refuses( "no ordering of words", {} -> InvolutiveBasisNP( A, [], MonomialLexOrdering() ) );
true

# A proper prefix is the lesser polynomial, and not also the greater.
gap> p := GP2NP( A.2 + A.1 );; q := GP2NP( A.2 );;
gap> [ LtNPoly( p, q ), GtNPoly( p, q ), LtNPoly( p, p ), LeastLeadMonomialPosNP( [ p, q ] ) ];
[ false, true, false, 2 ]

# A log that has been tampered with does not add up.
gap> drec := DivisionRecord( A, [ p ], ord );;
gap> log := LoggedIPolyReduceNP( A, A.3 * A.2, drec, ord );;
gap> VerifyLoggedRecordNP( GP2NP( A.3 * A.2 ), log );
true
gap> log.logs[1][1][2] := [ 1 ];;
gap> not VerifyLoggedRecordNP( GP2NP( A.3 * A.2 ), log );
true
gap> GBNP.ConfigPrint( "a", "b", "c" );
gap> DisplayIBNP( [ A.1 * A.2 + 2 * A.3 ], 1 );
 ab + 2c
gap> DisplayIBNP( [ A.1 * A.2 + 2 * A.3 ], 2 );
[ [ [ 1, 2 ], [ 3 ] ], [ 1, 2 ] ]
gap> STOP_TEST( "gbnp.tst" );
