# The quotient functions on Groebner bases, modules over free algebras, and quotient algebras.
gap> START_TEST( "quotients.tst" );

# W(E6) has the degrees 2, 5, 6, 8, 9 and 12.
gap> s := HeckeAlgebra( Rationals, TypeE( 6 ), 1 );;
gap> G := InvolutiveGroebnerBasis( s.algebra, s.polys, s.ord );;
gap> InvolutiveQuotientDimension( s.algebra, G, s.ord );
51840
gap> t := Indeterminate( Rationals, "t" );;
gap> InvolutiveHilbertSeries( s.algebra, G, s.ord ).series
>    = Product( [ 2, 5, 6, 8, 9, 12 ], d -> ( t^d - 1 ) / ( t - 1 ) );
true
gap> InvolutiveNormalForms( s.algebra, [ Product( s.generators ) ^ 12 ], G, s.ord ) = [ s.one ];
true

# A list is checked, unless we have made it under this ordering and it is unchanged.
gap> A := FreeAssociativeAlgebraWithOne( Rationals, "x", "y" );; x := A.1;; y := A.2;; one := One( A );;
gap> G := InvolutiveGroebnerBasis( A, [ y*x - x^2 ], [ 1, 1 ] );;
gap> IsSilent( {} -> InvolutiveGrowth( A, G, [ 1, 1 ] ) );
true
gap> Warns( "no Groebner basis", {} -> InvolutiveGrowth( A, G, "grlex" ) );
true
gap> IsSilent( {} -> InvolutiveGrowth( A, ShallowCopy( G ), [ 1, 1 ] ) );
true
gap> G[1] := x*y*x - y*x*y;;
gap> Warns( "no Groebner basis", {} -> InvolutiveNormalForms( A, [ x ], G, [ 1, 1 ] ) );
true
gap> part := InvolutiveTruncatedGroebnerBasis( A, G, [ 1, 1 ], 6 );;
gap> Heard( {} -> InvolutiveHilbertSeries( A, part, [ 1, 1 ] ) ).result.truncated;
true
gap> Warns( "truncated", {} -> InvolutiveQuotientDimension( A, part.polys, [ 1, 1 ] ) );
true
gap> Warns( "no Groebner basis", {} -> InvolutiveQuotientDimension( A, ShallowCopy( part.polys ), [ 1, 1 ] ) );
true
gap> InvolutiveQuotientDimension( A, [ x*y - y*x ], "grlex" );
infinity

# The normal words of the Heisenberg group under a wreath ordering grow as d^3, and the group as d^4.
gap> F := FreeGroup( "c", "b", "a" );;
gap> H := F / [ Comm( F.3, F.2 ) / F.1, Comm( F.3, F.1 ), Comm( F.2, F.1 ) ];;
gap> free := FreeMonoidOfFpMonoid( Range( IsomorphismFpMonoid( H ) ) );;
gap> rws := InvolutiveConfluentSystem( H, BasicWreathProductOrdering( free ) );;
gap> Warns( "lower bound", {} -> InvolutiveGrowth( rws ) );
true

# Polynomial rings take lists too.
gap> R := PolynomialRing( Rationals, [ "u", "v" ] );; u := R.1;; v := R.2;;
gap> G := ReducedGroebnerBasis( [ u^2 - v, v^3 - 2 ], MonomialLexOrdering() );;
gap> InvolutiveQuotientDimension( R, G, "lex" );
6
gap> MinimalPolynomial( InvolutiveMultiplicationMatrices( R, G, "lex" )[1] )
>    = Indeterminate( Rationals, 1 )^6 - 2;
true
gap> InvolutiveNormalForms( R, [ u^7 ], G, "lex" ) = [ 2*u ];
true
gap> InvolutiveGrowth( R, [ u*v ], "lex" );
1
gap> InvolutiveStandardCones( R, [ u ], "lex" ).mvars;
[ [ 2 ] ]

# Without a one, the empty word is left out everywhere.
gap> N := FreeAssociativeAlgebra( Rationals, "n" );;
gap> InvolutiveMultiplicationMatrices( N, [ N.1^3 ], "grlex" );
[ [ [ 0, 1 ], [ 0, 0 ] ] ]
gap> InvolutiveHilbertFunction( N, [], "grlex", [ 0, 1 ] );
[ 0, 1 ]
gap> InvolutiveHilbertSeries( N, [], "grlex" ).series = t / ( 1 - t );
true

# Sides.
gap> List( [ "left", "right" ], side -> InvolutiveNormalForms( A, [ y*x*y, x*y*x ],
>      InvolutiveGroebnerBasis( A, [ x*y - one ], "grlex" : side := side ), "grlex" : side := side ) )
>    = [ [ y, x*y*x ], [ y*x*y, x ] ];
true
gap> MinimalInvolutiveBasis( A, [ x*y - one, x^2*y ], "grlex" : side := "left" ).polys = [ x, x*y - one ];
true
gap> Warns( "side has no effect", {} -> InvolutiveGroebnerBasis( R, [ u ], "lex" : side := "left" ) );
true
gap> Refuses( "takes no side", {} -> InvolutiveMembership( A, [ x ], [ x ], "grlex" : side := "left" ) );
true

# Modules over the group algebra of S3, on either side, and in both forms of vectors.
gap> S3 := [ x^2 - one, y^2 - one, x*y*x - y*x*y ];; zero := Zero( A );;
gap> ForAll( [ "left", "right" ], function( side )
>    local M, m;
>    M := InvolutiveModuleBasis( A, [ [ x - one, zero ], [ zero, x*y - one ] ], S3, "grlex" : side := side );
>    m := InvolutiveMultiplicationMatrices( A, M, "grlex" );
>    return M.side = side and M.rank = 2 and Length( m[1] ) = 3 + 2 and Size( Group( m ) ) = 6
>      and IsSilent( {} -> InvolutiveStandardMonomials( A, StructuralCopy( M ), "grlex" ) );
>  end );
true
gap> InvolutiveQuotientDimension( A, InvolutiveModuleBasis( A, [ [ zero, zero ] ], S3, "grlex" ), "grlex" );
12
gap> InvolutiveQuotientDimension( A, InvolutiveModuleBasis( A, [], S3, "grlex" ), "grlex" );
6
gap> M := InvolutiveModuleBasis( A, [ [ [ [ -1, 1 ], [ -2 ] ], [ 1, -1 ] ] ], S3, "grlex" );;
gap> InvolutiveNormalForms( A, [ [ [ [ -1, 1, 2 ] ], [ 3 ] ], [ [], [] ] ], M, "grlex" );
[ [ [ [ -2, 2 ] ], [ 3 ] ], [ [  ], [  ] ] ]
gap> Refuses( "need a side", {} -> InvolutiveGroebnerBasis( A, [ [ x, y ] ], "grlex" ) );
true
gap> Refuses( "unequal lengths", {} -> InvolutiveNormalForms( A, [ x ], M, "grlex" ) );
true
gap> Refuses( "letter 3", {} -> InvolutiveModuleBasis( A, [ x ], [ [ [ [ 3 ] ], [ 1 ] ] ], "grlex" ) );
true
gap> Refuses( "without one", {} -> InvolutiveModuleBasis( N, [ [ N.1 ] ], [], "grlex" ) );
true

# Quotient algebras, beside GAP's own group algebras.
gap> Invariants := Q -> List( [ Q, Centre( Q ), RadicalOfAlgebra( Q ) ], Dimension );;
gap> Hecke := function( field, matrix, q )
>    local s;
>    s := HeckeAlgebra( field, matrix, q );
>    return InvolutiveQuotientAlgebra( s.algebra, s.polys, s.ord );
>  end;;
gap> ForAll( [ Rationals, GF( 2 ), GF( 3 ), GF( 4 ) ], field ->
>      Invariants( Hecke( field, TypeA( 2 ), 1 ) ) = Invariants( GroupRing( field, SymmetricGroup( 3 ) ) ) );
true

# S4 has the simple modules 1 and 2 modulo 2, and 1, 1, 3, 3 modulo 3. The 0-Hecke
# algebra has 8, all of dimension 1.
gap> List( [ Rationals, GF( 2 ), GF( 3 ) ], field -> Invariants( Hecke( field, TypeA( 3 ), 1 ) ) );
[ [ 24, 5, 0 ], [ 24, 5, 19 ], [ 24, 5, 4 ] ]
gap> Dimension( RadicalOfAlgebra( Hecke( Rationals, TypeA( 3 ), 0 ) ) );
16
gap> Q := Hecke( CF( 3 ), TypeA( 2 ), E( 3 ) );;
gap> Invariants( Q ) = Invariants( AlgebraByStructureConstants( CF( 3 ), StructureConstantsTable( Basis( Q ) ) ) );
true
gap> Q := InvolutiveQuotientAlgebra( A, S3, "grlex" );;
gap> IsAlgebraWithOne( Q ) and not IsCommutative( Q ) and Q.x = Q.1 and ( Q.1 * Q.2 ) ^ 3 = One( Q );
true
gap> Coefficients( Basis( Q ), ( Q.1 + 2 * Q.2 ) ^ 2 / 2 );
[ 5/2, 0, 0, 1, 1, 0 ]
gap> Inverse( Q.1 * Q.2 ) = Q.2 * Q.1 and Inverse( Q.1 + One( Q ) ) = fail;
true
gap> ForAll( Cartesian( Basis( Centre( Q ) ), Basis( Q ) ), pair -> Product( pair ) = Product( Reversed( pair ) ) );
true
gap> Length( CentralIdempotentsOfAlgebra( Q ) );
3
gap> Dimension( Ideal( Q, [ Q.1 - One( Q ) ] ) );
5
gap> UnderlyingElement( Image( NaturalHomomorphism( Q ), x^3 ) ) = x;
true
gap> Invariants( InvolutiveQuotientAlgebra( R, [ u^2, v^2 - 2 ], "grevlex" ) );
[ 4, 4, 2 ]
gap> Invariants( InvolutiveQuotientAlgebra( A, [ one ], "grlex" ) );
[ 0, 0, 0 ]

# The Weyl algebra has infinite dimension, and still has products and subspaces.
gap> W := InvolutiveQuotientAlgebra( A, [ x*y - y*x - one ], "grlex" );;
gap> [ Dimension( W ), W.1 * W.2^3 - W.2^3 * W.1 = 3 * W.2^2 ];
[ infinity, true ]
gap> Dimension( VectorSpace( Rationals, [ W.1 * W.2, W.2 * W.1, One( W ) ] ) );
2
gap> Refuses( "infinite dimension", {} -> Basis( W ) );
true
gap> Refuses( "with one", {} -> InvolutiveQuotientAlgebra( N, [], "grlex" ) );
true
gap> STOP_TEST( "quotients.tst" );
