# The centre and the radical of a quotient algebra. The library's methods multiply
# all pairs of basis vectors, or of their matrices, and take minutes at dimension 100.

INVOLUTIVE.SpanOf := { Q, vectors } ->
  SubalgebraNC( Q, List( vectors, v -> LinearCombination( CanonicalBasis( Q ), v ) ), "basis" );

# The matrix of a linear map from normal forms to the cover of <Q>.
INVOLUTIVE.MatrixOfMap := function( Q, Map )
  local B;
  B := CanonicalBasis( Q );
  return List( INVOLUTIVE.Residues( ElementsFamily( FamilyObj( Q ) ), List( B, b -> Map( b![1] ) ) ),
               image -> Coefficients( B, image ) );
end;

InstallMethod( Centre, [ INVOLUTIVE.IsQuotientAlgebra ], INVOLUTIVE.rankOfQuotients,
function( Q )
  local central, x, centre;
  if Dimension( Q ) = 0 or HasIsCommutative( Q ) and IsCommutative( Q ) then
    return Q;
  fi;
  central := IdentityMat( Length( CanonicalBasis( Q ) ), LeftActingDomain( Q ) );
  for x in List( GeneratorsOfAlgebraWithOne( Q ), UnderlyingElement ) do
    central := NullspaceMat( central * INVOLUTIVE.MatrixOfMap( Q, b -> b * x - x * b ) ) * central;
  od;
  centre := INVOLUTIVE.SpanOf( Q, central );
  SetIsCommutative( centre, true );
  return centre;
end );

# In characteristic 0, the radical is the kernel of the trace form (Dickson).
INVOLUTIVE.TraceForm := function( Q )
  local table, indices, zero, traces, i, j, place;
  table := StructureConstantsTable( CanonicalBasis( Q ) );
  indices := [ 1 .. Dimension( Q ) ];
  zero := Zero( LeftActingDomain( Q ) );
  traces := List( indices, j -> zero );
  for i in indices do
    for j in indices do
      place := PositionSet( table[i][j][1], i );
      if place <> fail then
        traces[j] := traces[j] + table[i][j][2][ place ];
      fi;
    od;
  od;
  return List( indices, i -> List( table[i],
    product -> Sum( ListN( product[2], traces{ product[1] }, \* ), zero ) ) );
end;

# The value of the monomial <m> of <ring> at some <matrices>.
INVOLUTIVE.ValueOfMonomial := function( ring, m, matrices )
  local powers;
  if ring.kind = "free" then
    return Product( matrices{ m }, One( matrices[1] ) );
  fi;
  powers := INVOLUTIVE.Unzipped( m );
  return Product( ListN( powers[1], powers[2], { x, e } -> matrices[ Position( ring.numbers, x ) ] ^ e ),
                  One( matrices[1] ) );
end;

# Over a finite <field>, it is the kernel of the action on the simple modules. The
# generators of <Q> act on it by the <matrices>.
INVOLUTIVE.KernelOnSimpleModules := function( Q, matrices, field )
  local ring, simple, Row;
  ring := ElementsFamily( FamilyObj( Q ) )!.ring;
  simple := List( MTX.CollectedFactors( GModuleByMats( matrices, field ) ),
                  factor -> MTX.Generators( factor[1] ) );
  Row := m -> Concatenation( List( simple,
    action -> Concatenation( INVOLUTIVE.ValueOfMonomial( ring, m, action ) ) ) );
  return NullspaceMat( ImmutableMatrix( field,
    List( CanonicalBasis( Q ), b -> Row( ring.split( b![1] )[1][1] ) ) ) );
end;

# GAP packs the vectors over this field, which makes its MeatAxe quick.
INVOLUTIVE.trialPrime := 251;

# An algebra over the rationals is semisimple if it is so modulo a prime.
INVOLUTIVE.IsSemisimpleModuloPrime := function( Q, matrices )
  local field;
  field := GF( INVOLUTIVE.trialPrime );
  return ForAll( Flat( matrices ), c -> IsRat( c ) and DenominatorRat( c ) mod Size( field ) <> 0 )
    and IsEmpty( INVOLUTIVE.KernelOnSimpleModules( Q, List( matrices, m -> m * One( field ) ), field ) );
end;

InstallMethod( RadicalOfAlgebra, [ INVOLUTIVE.IsQuotientAlgebra ], INVOLUTIVE.rankOfQuotients,
function( Q )
  local field, matrices;
  field := LeftActingDomain( Q );
  if Dimension( Q ) = 0 then
    return Q;
  elif Characteristic( field ) > 0 and not IsFFECollection( field ) then
    TryNextMethod();
  fi;
  matrices := List( GeneratorsOfAlgebraWithOne( Q ), x -> INVOLUTIVE.MatrixOfMap( Q, b -> b * x![1] ) );
  if IsFFECollection( field ) then
    return INVOLUTIVE.SpanOf( Q, INVOLUTIVE.KernelOnSimpleModules( Q, matrices, field ) );
  elif INVOLUTIVE.IsSemisimpleModuloPrime( Q, matrices ) then
    return INVOLUTIVE.SpanOf( Q, [] );
  fi;
  return INVOLUTIVE.SpanOf( Q, NullspaceMat( INVOLUTIVE.TraceForm( Q ) ) );
end );
