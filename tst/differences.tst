# One test for each row of the table in docs/guide/coming-from-ibnp.md. The row on the
# level of InfoIBNP at the start is in tst/sessions.
gap> START_TEST( "differences.tst" );
gap> R := PolynomialRing( Rationals, [ "x", "y" ] : new );; x := R.1;; y := R.2;;
gap> ord := MonomialGrlexOrdering( x, y );;
gap> A := Algebra3IBNP;; words := "grlex:c,b,a";;
gap> NP := list -> List( list, word -> [ [ word ], [ 1 ] ] );;

# No generator is lost.
gap> CommutativeDivision := "Pommaret";;
gap> IAutoreduceCP( R, [ x, x^2, y^3 ], ord );
[ x, y^3 ]
gap> CommutativeDivision := "Janet";;
gap> InvolutiveBasisCP( R, [ x^2 - 1, x^2 - 1, y^3 - 2 ], ord ).polys;
[ x^2-1, y^3-2, x^2*y-y, x^2*y^2-y^2 ]

# A remainder keeps its sign.
gap> drec := DivisionRecord( R, [ x^2, y^2 ], ord );;
gap> [ IPolyReduceCP( R, -x, drec, ord ), LoggedIPolyReduceCP( R, x^2 - x, drec, ord ).logs ];
[ -x, [ 1, 0 ] ]

# One polynomial, or none.
gap> InvolutiveBasisCP( R, [ x*y ], ord );
rec( div := "Janet", mvars := [ [ 1, 2 ] ], polys := [ x*y ] )
gap> DivisionRecord( R, [], ord );
rec( div := "Janet", mvars := [  ], polys := [  ] )
gap> NoncommutativeDivision := "LeftOverlap";;
gap> InvolutiveBasisNP( A, [], words );
rec( div := "LeftOverlap", mvars := [ [  ], [  ] ], polys := [  ] )
gap> InvolutiveBasisNP( A, [ [ [ [ 1, 1 ], [ 2 ] ], [ 1, -1 ] ] ], words ).polys;
[ [ [ [ 2, 1 ], [ 1, 2 ] ], [ 1, -1 ] ], [ [ [ 1, 1 ], [ 2 ] ], [ 1, -1 ] ] ]

# Zero, and the unit ideal.
gap> InvolutiveBasis( R, [ 0*x, x, 0 ], ord ).polys;
[ x ]
gap> InvolutiveBasis( R, [ x, x + 1 ], ord );
rec( div := "Janet", mvars := [ [ 1, 2 ] ], polys := [ 1 ] )
gap> InvolutiveBasis( A, [ ZeroNP, [ [], [] ], A.1, A.1 + One( A ) ], words ).polys;
[ [ [ [  ] ], [ 1 ] ] ]

# An ordering without variables.
gap> IAutoreduce( R, [ y^2 - x, x - y ], MonomialLexOrdering() );
[ y^2-y, x-y ]

# Thomas's division, with a variable that is in no leading monomial.
gap> ThomasDivision( R, [ x^2, x ], ord );
[ [ 1, 2 ], [ 2 ] ]

# The right overlap division sees subwords.
gap> RightOverlapDivision( A, [ [ 3, 2, 1 ], [ 2 ] ], words )[1];
[ [ 1 .. 3 ], [ 1, 2 ] ]
gap> RightOverlapDivision( A, [ [ 3, 1, 2 ], [ 1, 2 ] ], words )[1];
[ [ 1 .. 3 ], [ 1, 2 ] ]
gap> Reseed( 1 );
gap> ForAll( List( [ 1 .. 200 ], i -> Several( [ 1 .. 5 ], {} -> SomeWord( 3, [ 1 .. 4 ] ) ) ),
>    U -> RightOverlapDivision( A, U, words )
>         = Reversed( LeftOverlapDivision( A, List( U, Reversed ), words ) ) );
true

# And its bases are bases.
gap> NoncommutativeDivision := "RightOverlap";;
gap> bases := List( [ 1 .. 150 ], i -> Attempt( {} -> InvolutiveBasis( A,
>    Several( [ 2, 3 ], {} -> SomeNP( 3, [ 1, -1 ], 3 ) ), words : maxSize := 12 ) ) );;
gap> bases := Filtered( bases, outcome -> outcome[1] );;
gap> Length( bases ) > 50 and ForAll( bases, outcome -> IsLocallyInvolutive( A, outcome[2], words ) );
true

# Autoreduction of words.
gap> NoncommutativeDivision := "Left";;
gap> ForAll( [ [ 1 ], [ 1, 1 ] ], w -> IAutoreduceNP( A, NP( [ [ 1 ], w ] ), words ) = NP( [ [ 1 ] ] ) );
true
gap> IAutoreduceNP( A, NP( [ [ 1, 1 ], [ 2, 1 ], [ 1 ], [ 1, 2 ] ] ), words ) = NP( [ [ 1, 2 ], [ 1 ] ] );
true

# Unsorted and repeated terms.
gap> DivisionRecordNP( A, [ [ [ [ 1 ], [ 1, 2 ], [ 1 ], [ 3 ] ], [ 1, 5, 2, 0 ] ] ], words ).polys;
[ [ [ [ 1, 2 ], [ 1 ] ], [ 5, 3 ] ] ]

# No overlap is longer than its words.
gap> SuffixPrefixPosNM( [ 1 ], [ 1 ], 2, 4 );
0

# The ordering is honoured. tst/gbnp.tst has this with GBNP's, and LtNPoly.
gap> DivisionRecordNP( A, [ A.1 + A.2 ], "grlex:a,b,c" ).polys;
[ [ [ [ 1 ], [ 2 ] ], [ 1, 1 ] ] ]

# An algebra without one has no constants. tst/without-one.tst has more.
gap> N := FreeAssociativeAlgebra( Rationals, 1 );;
gap> Refuses( "no one", {} -> NM2GM( [], N ) );
true
gap> InvolutiveBasisNP( N, NP( [ [ 1 ] ] ), "grlex" ).polys = NP( [ [ 1 ] ] );
true

# A record keeps to the leading monomials that it was made for. tst/records.tst has more.
gap> drec := DivisionRecordCP( R, [ x - y^2 ], MonomialLexOrdering( x, y ) );;
gap> Refuses( "another ordering", {} -> IPolyReduceCP( R, x, drec, ord ) );
true

# The abort limit is for divisions that can run forever.
gap> Length( InvolutiveBasisCP( R, [ x^30, y^30 ], ord ).polys );
31
gap> CommutativeDivision := "Pommaret";;
gap> InvolutiveBasisCP( R, [ x^30, y^30 ], ord );
#I  reached the involutive abort limit 20
fail

# Level 2 shows what a completion adds.
gap> lines := [];;
gap> SetInfoHandler( InfoIBNP, function( class, level, line ) Add( lines, [ level, line ] ); end );
gap> SetInfoLevel( InfoIBNP, 2 );
gap> InvolutiveBasisCP( R, [ x^2, y^2 ], ord );;
gap> Filtered( lines, line -> line[1] = 2 );
[ [ 2, [ "adding ", x^2*y ] ] ]
gap> SetInfoLevel( InfoIBNP, 0 );
gap> SetInfoHandler( InfoIBNP, DefaultInfoHandler );
gap> NoncommutativeDivision := "LeftOverlap";;
gap> STOP_TEST( "differences.tst" );
