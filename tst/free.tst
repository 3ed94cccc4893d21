# Evans's chapters 3, 5 and 6, and groups. None of this needs GBNP.
gap> START_TEST( "free.tst" );
gap> A := FreeAssociativeAlgebraWithOne( Rationals, "z", "y", "x" );;
gap> z := A.1;; y := A.2;; x := A.3;; one := One( A );; ord := "deglex:x,y,z";;
gap> Element := p -> p[2] * NM2GMList( p[1], A );;

# Evans 3.5, with a certificate that GAP's arithmetic checks too.
gap> F := [ x*y - z, y*z + 2*x + z, y*z + x ];;
gap> G := InvolutiveGroebnerBasis( A, F, ord );;
gap> G = [ x + z, z^2, z*y + z, y*z - z ];
true
gap> proof := InvolutiveMembership( A, Concatenation( G, [ x ] ), F, ord );;
gap> proof.remainders = [ 0, 0, 0, 0, -1 ] * z;
true
gap> InvolutiveCombinations( A, proof.logs, F ) = Concatenation( G, [ x + z ] );
true
gap> Sum( [ 1 .. 3 ], i -> Sum( proof.logs[2][i],
>    step -> step[1] * NM2GM( step[2], A ) * F[i] * NM2GM( step[3], A ), 0*x ) ) = z^2;
true

# Evans 5.5.9 has an infinite left basis, and a finite left overlap one.
gap> F := [ x*y - z, x + z, y*z - z, x*z, z*y + z, z^2 ];;
gap> Refuses( "infinite", {} -> MinimalInvolutiveBasis( A, F, ord ) );
true
gap> basis := MinimalInvolutiveBasis( A, F, ord : maxDegree := 4 );;
gap> basis.truncated and Set( basis.polys ) = Union( F, [ z*y^2 - z, x*y^2 + z, z*y^3 + z, x*y^3 - z ] );
true
gap> NoncommutativeDivision := "LeftOverlap";;
gap> MonicElements( List( InvolutiveBasis( A, F, ord : strategy := "textbook" ).polys, Element ) ) = Set( F );
true

# Evans 5.5.8, and the walks 6.2.17 and 6.2.20.
gap> A := FreeAssociativeAlgebraWithOne( Rationals, "y", "x" );;
gap> y := A.1;; x := A.2;; one := One( A );; ord := "deglex:x,y";;
gap> F := [ 2*x*y + y^2 + 5*one, x^2 + y^2 + 8*one ];;
gap> G := Concatenation( F, [ 5*y^3 - 10*x + 37*y, 2*y*x + y^2 + 5*one ] );;
gap> basis := InvolutiveLoggedBasis( A, F, ord );;
gap> Set( basis.polys ) = MonicElements( Concatenation( G, [ 5*x*y^2 + 5*x - 6*y ] ) );
true
gap> InvolutiveCombinations( A, basis.logs, F ) = basis.polys;
true
gap> InvolutiveCombinations( A, InvolutiveSyzygies( A, basis, ord ), basis.polys ) = [ 1 .. 10 ] * Zero( A );
true
gap> Set( InvolutiveGroebnerWalk( A, F, "degrevlex:x,y", ord ) ) = MonicElements( G );
true
gap> MonicElements( InvolutiveWalk( A, F, ord, "degrevlex:x,y" ).polys ) = MonicElements( [ 2*x*y - x^2 - 3*one,
>    y^2 + x^2 + 8*one, 5*x^3 + 6*y + 35*x, 5*y*x^2 + 3*y + 10*x, 2*y*x - x^2 - 3*one ] );
true
gap> Refuses( "harmonious", {} -> InvolutiveWalk( A, F, "wreath", ord ) );
true
gap> InvolutiveStandardMonomials( A, basis, ord ) = [ one, y, x, y^2 ];
true
gap> DisplayInvolutiveVariables( A, rec( div := "Left", mvars := [ [ [ 1, 2 ] ], [ [ 2 ] ] ], polys := F{ [ 1 ] } ), ord );
x*y  y x | . x

# Evans 5.7.1 is only locally involutive.
gap> NoncommutativeDivision := "StrongLeftOverlap";;
gap> basis := InvolutiveBasis( A, [ x^2*y^2 - 2*x*y^2 + x^2, x^2*y - 2*x*y ], ord
>    : strategy := "textbook", divisors := "thick" );;
gap> basis.onlyLocallyInvolutive and List( basis.polys, Element ) = -[ 2*x*y^2*x, 2*x*y*x, 2*x*y^2, x^2, 2*x*y ];
true
gap> IsLocallyInvolutive( A, basis, ord : divisors := "thick" );
true
gap> InvolutiveNormalForms( A, [ x*y^3*x ], basis, ord : divisors := "thick" ) = [ x*y^3*x ];
#I  the basis is only locally involutive, so this need not hold for the ideal
true

# Homogenising, and eliminating.
gap> InvolutiveHomogenised( A, [ x^2 - x ], y ) = [ x^2 - x*y, x*y - y*x ];
true
gap> InvolutiveDehomogenised( A, [ x^2 - x*y, x*y - y*x ], 1 ) = [ x^2 - x ];
true
gap> InvolutiveElimination( A, [ x - y^2, x^2 - y ], [ x ], ord ) = [ y^4 - y ];
true

# Table 5.7.3. It ends in 69, for the cause that tests/engine/free_papers.rs gives.
gap> s := BenchmarkSystem( "free/s4" );;
gap> ord := ShortLexOrdering( UnderlyingMagma( s.algebra ) );;
gap> List( [ "Left", "Right", "LeftOverlap", "StrongLeftOverlap", "TwoSidedLeftOverlap",
>    "PrefixOnlyLeftOverlap", "SubwordFreeLeftOverlap", "RightOverlap", "StrongRightOverlap",
>    "TwoSidedRightOverlap", "SuffixOnlyRightOverlap", "SubwordFreeRightOverlap" ], function( name )
>    NoncommutativeDivision := name;
>    return Length( InvolutiveBasis( s.algebra, s.polys, ord : strategy := "textbook" ).polys );
>  end );
[ 73, 73, 65, 73, 77, 65, 65, 73, 73, 87, 73, 73 ]
gap> NoncommutativeDivision := "LeftOverlap";;

# A quotient of dimension d on n letters has a left basis of d(n-1)+1 polynomials.
gap> List( [ "psl27", "hecke4", "fk4", "sym7" ], function( name )
>    local s, ord, basis;
>    s := BenchmarkSystem( Concatenation( "free/", name ) );
>    ord := ShortLexOrdering( UnderlyingMagma( s.algebra ) );
>    basis := MinimalInvolutiveBasis( s.algebra, s.polys, ord );
>    return [ InvolutiveQuotientDimension( s.algebra, basis, ord ), Length( basis.polys ) ];
>  end );
[ [ 168, 169 ], [ 24, 49 ], [ 576, 2881 ], [ 5040, 25201 ] ]

# The coefficients tell the field, and integers lie in the algebra's.
gap> InvolutiveGroebnerBasis( A, [ [ [ [ 2 ], [ 1 ] ], [ Z( 4 ), Z( 2 ) ] ], ZeroNP ], "grlex:x,y" );
[ [ [ [ 2 ], [ 1 ] ], [ Z(2)^0, Z(2^2)^2 ] ] ]
gap> InvolutiveGroebnerBasis( FreeAssociativeAlgebraWithOne( GF( 3 ), 2 ), [ [ [ [ 2 ], [ 1 ] ], [ 3, 2 ] ] ], "grlex" );
[ [ [ [ 1 ] ], [ Z(3)^0 ] ] ]

# Evans 5.7.2: 19 rules for S3, and the 10 of the Groebner basis are enough for an overlap division.
gap> F := FreeMonoid( "x", "y", "X", "Y" );; e := One( F );;
gap> M := F / [ [ F.1^3, e ], [ F.2^2, e ], [ ( F.1*F.2 )^2, e ], [ F.3*F.1, e ], [ F.1*F.3, e ],
>    [ F.4*F.2, e ], [ F.2*F.4, e ] ];;
gap> rws := InvolutiveRewritingSystem( M );;
gap> [ Length( rws.rules ), InvolutiveReducedWords( rws, [ F.2*F.3*F.4*F.1, M.1^2 ] ) ];
[ 19, [ X, X ] ]

# Under both orderings, the normal forms are those of GAP's Knuth-Bendix procedure.
gap> Reseed( 1 );
gap> samples := List( [ 1 .. 50 ], i -> Product( GeneratorsOfMonoid( F ){ SomeWord( 4, [ 1 .. 9 ] ) } ) );;
gap> ForAll( [ ShortLexOrdering( F, [ 3, 1, 4, 2 ] ), BasicWreathProductOrdering( F ),
>      BasicWreathProductOrdering( F, [ 2, 4, 1, 3 ] ) ], function( ord )
>    local theirs;
>    theirs := KnuthBendixRewritingSystem( M, ord );
>    MakeConfluent( theirs );
>    return ForAll( [ "Left", "Right", "LeftOverlap" ], division -> List( samples, w -> ReducedForm( theirs, w ) )
>      = InvolutiveReducedWords( InvolutiveRewritingSystem( M, ord, division ), samples ) );
>  end );
true

# A group has one normal form for each element.
gap> F := FreeGroup( 2 );; G := F / [ F.1^2, F.2^3, ( F.1*F.2 )^5 ];;
gap> Length( Set( InvolutiveReducedWords( InvolutiveRewritingSystem( G ), AsList( G ) ) ) );
60
gap> STOP_TEST( "free.tst" );
