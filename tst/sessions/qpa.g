# Path algebras, beside QPA's own bases.
LoadInvolutive();
Require( Refuses( "QPA", {} -> InvolutivePathGroebnerBasis( [], Rationals ) ), "the message without QPA" );
Require( LoadPackage( "qpa", false ), "loading QPA" );
ReadPackage( "involutive", "tst/algebras.g" );

for s in [ Preprojective( TypeA( 5 ) ), Preprojective( TypeE( 6 ) ), Torus( 3, 4 ) ] do
  Require( InvolutivePathGroebnerBasis( s.relations, s.algebra )
           = GBNPGroebnerBasis( s.relations, s.algebra ), "the basis of ", s.relations );
od;

# A preprojective algebra of rank n and Coxeter number h has dimension n h (h + 1) / 6.
s := Preprojective( TypeD( 5 ), InvolutivePathGroebnerBasis );
quotient := s.algebra / s.relations;
Require( InvolutiveStatistics() <> fail and Dimension( quotient ) = 5 * 8 * 9 / 6, "the dimension" );
Require( IsSelfinjectiveAlgebra( quotient ), "modules of the quotient" );
s := Torus( 15, 2, InvolutivePathGroebnerBasis );
Require( Length( InvolutivePathGroebnerBasis( s.relations, s.algebra ) ) = 3 * 15^2, "a large quiver" );

# Random relations, which need not be uniform. The paths of length 5 are zero.
quiver := Quiver( 3, [ [ 1, 2, "a" ], [ 2, 1, "b" ], [ 2, 3, "c" ], [ 3, 1, "d" ], [ 1, 1, "e" ] ] );
Compare := function( field )
  local KQ, paths, round, relations;
  KQ := PathAlgebra( field, quiver );
  paths := Concatenation( List( [ 2, 3 ], n -> NthPowerOfArrowIdeal( KQ, n ) ) );
  for round in [ 1 .. 10 ] do
    relations := Concatenation( NthPowerOfArrowIdeal( KQ, 5 ), Several( [ 1, 2 ],
      {} -> Sum( Several( [ 3, 4 ], {} -> Pick( [ 1, -1, 3 ] ) * PrimitiveElement( field ) * Pick( paths ) ) ) ) );
    Require( Set( InvolutivePathGroebnerBasis( relations, KQ ) )
             = Set( GBNPGroebnerBasis( relations, KQ ) ), "the basis of ", relations );
  od;
end;
Perform( [ Rationals, GF( 4 ) ], Compare );

# With vertices among the terms, a and b give the matrices of size 2.
KQ := PathAlgebra( Rationals, Quiver( 2, [ [ 1, 2, "a" ], [ 2, 1, "b" ] ] ), InvolutivePathGroebnerBasis );
Require( InvolutivePathGroebnerBasis( [ KQ.a * KQ.b + KQ.b * KQ.a - One( KQ ) ], KQ )
         = [ KQ.a * KQ.b - KQ.v1, KQ.b * KQ.a - KQ.v2 ], "inverse arrows" );
Require( InvolutivePathGroebnerBasis( [ KQ.a * KQ.b - KQ.v1, KQ.b * KQ.a ], KQ )
         = [ KQ.v1, KQ.a, KQ.b ], "a vertex in the ideal" );
Require( InvolutivePathGroebnerBasis( [ Zero( KQ ) ], KQ ) = [], "the zero ideal" );
Require( Dimension( KQ / [ KQ.a * KQ.b * KQ.a ] ) = 7, "the example of the manual" );
Require( Refuses( "elements of the path algebra", {} -> InvolutivePathGroebnerBasis( [ 1 ], KQ ) ),
         "foreign relations" );

# A vertex in the ideal takes its arrows along. QPA itself never reduces a vertex.
KQ := PathAlgebra( Rationals, Quiver( 3, [ [ 1, 2, "a" ], [ 2, 3, "b" ] ] ), InvolutivePathGroebnerBasis );
for relations in [ [ KQ.v2 ], [ KQ.v2, KQ.a, KQ.b ], [ 3 * KQ.v2 + KQ.a ] ] do
  Require( Dimension( KQ / relations ) = 2, "the dimension without a vertex" );
  Require( List( [ KQ.v1, KQ.v2, KQ.a, KQ.a * KQ.b, KQ.v2 + KQ.v3 ], p -> p in Ideal( KQ, relations ) )
           = [ false, true, true, true, false ], "membership beside a vertex" );
od;
KQ := PathAlgebra( Rationals, Quiver( 2, [ [ 1, 2, "a" ], [ 2, 1, "b" ] ] ), InvolutivePathGroebnerBasis );
Require( Dimension( KQ / [ KQ.v1 ] ) = 1, "a cycle without a vertex" );

# Here v1 = x^4 vanishes as a consequence.
KQ := PathAlgebra( Rationals, Quiver( 2, [ [ 1, 1, "x" ], [ 1, 2, "a" ] ] ), InvolutivePathGroebnerBasis );
Require( Dimension( KQ / [ KQ.x^2 - KQ.v1, KQ.x^3 ] ) = 1, "a vertex that follows" );
# The paths that are left are v1, v2, x, a and x*a.
Require( Dimension( OppositePathAlgebra( KQ / [ KQ.x^2 - KQ.v1 ] ) ) = 5, "the opposite algebra" );

# Without v2, the paths that are left are v1, v3, c, d and c*d.
KQ := PathAlgebra( Rationals, Quiver( 3, [ [ 1, 2, "a" ], [ 2, 3, "b" ], [ 1, 3, "c" ], [ 3, 3, "d" ] ] ),
                   InvolutivePathGroebnerBasis );
quotient := KQ / [ KQ.v2, KQ.d^2 ];
Require( One( quotient ) = quotient.v1 + quotient.v3 and One( quotient )^2 = One( quotient ), "the identity" );
Require( Length( Basis( quotient ) ) = 5 and not ForAny( Basis( quotient ), IsZero ), "the basis" );
Require( Dimension( TensorProductOfAlgebras( quotient, quotient ) ) = 25, "the tensor product" );
Require( Dimension( EnvelopingAlgebra( quotient ) ) = 25, "the enveloping algebra" );
