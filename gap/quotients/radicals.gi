# Computes the centre and the Jacobson radical of a quotient algebra of finite dimension. The library's
# methods multiply all pairs of basis vectors, or of their matrices, and take minutes at dimension 100.
# The methods here work with the generators of the algebra as far as they can.

INVOLUTIVE.SpanOf := { Q, vectors } ->
  SubalgebraNC( Q, List( vectors, v -> LinearCombination( CanonicalBasis( Q ), v ) ), "basis" );

# Returns the matrix of a linear map on <Q> in its canonical basis. The function <Map> takes a normal
# form to an element of the cover (residues.gi), which need not be reduced.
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

# Returns the matrix of the trace form, which takes a and b to the trace of the multiplication by a * b.
# In characteristic 0 its kernel is the radical, by Dickson's criterion.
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

# Evaluates the monomial <m> of <ring>, with the <matrices> in place of the variables.
INVOLUTIVE.ValueOfMonomial := function( ring, m, matrices )
  local powers;
  if ring.kind = "free" then
    return Product( matrices{ m }, One( matrices[1] ) );
  fi;
  powers := INVOLUTIVE.Unzipped( m );
  return Product( ListN( powers[1], powers[2], { x, e } -> matrices[ Position( ring.numbers, x ) ] ^ e ),
                  One( matrices[1] ) );
end;

# Returns a basis of the radical of <Q> over a finite <field>, as coordinate vectors. The radical
# consists of the elements that act as zero on all simple modules. The MeatAxe finds these as the
# composition factors of <Q> itself, on which the generators act by the <matrices>.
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

# This is the greatest prime for which GAP packs vectors into bytes, which makes its MeatAxe quick.
INVOLUTIVE.trialPrime := 251;

# Whether <Q> has rational <matrices> and is semisimple modulo the trial prime. Then it is semisimple in
# characteristic 0 too, and the costly trace form is not needed.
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
