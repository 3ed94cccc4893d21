# Makes the quotient by an ideal into one of GAP's algebras, whose canonical basis consists of the
# standard monomials. residues.gi has the elements of these algebras.

INVOLUTIVE.IsQuotientAlgebra := IsAlgebraWithOne and IsInvolutiveResidueCollection and IsWholeFamily;
INVOLUTIVE.IsStandardBasis := IsBasis and IsCanonicalBasis and IsInvolutiveResidueCollection;

# The methods for quotient algebras get this rank so that they beat GAP's methods for subspaces, which
# would start from a spanning set.
INVOLUTIVE.rankOfQuotients := 2 * SUM_FLAGS;

INVOLUTIVE.Install( InvolutiveQuotientAlgebra, function( A, polys, ord )
  local family, Ask, generators, Q, request;
  if IsPolynomialRing( A ) then
    generators := IndeterminatesOfPolynomialRing( A );
  elif INVOLUTIVE.IsAlgebraOfWords( A ) and INVOLUTIVE.FreeAlgebra( A, ord ).hasOne then
    generators := List( [ 1 .. Length( INVOLUTIVE.FreeAlgebra( A, ord ).names ) ],
      x -> INVOLUTIVE.Element( A, [ [ x ] ], [ One( LeftActingDomain( A ) ) ] ) );
  else
    INVOLUTIVE.Refuse( A, " is no polynomial ring or free associative algebra with one" );
  fi;
  family := NewFamily( "InvolutiveResidues", IsInvolutiveResidue );
  family!.type := NewType( family, IsInvolutiveResidue and IsInvolutiveTermsRep );
  family!.cover := A;
  family!.ring := INVOLUTIVE.Ring( A, ord, generators );
  family!.products := 0;
  if INVOLUTIVE.Rank( family!.ring, polys ) > 0 then
    INVOLUTIVE.Refuse( "the quotient by vectors is no algebra" );
  fi;
  if ValueOption( "side" ) <> fail then
    INVOLUTIVE.WarnOfUnusedOption( "side" );
  fi;
  SetCharacteristic( family, Characteristic( A ) );
  Ask := { verb, list } -> rec( verb := verb, ring := family!.ring, lists := [ list ],
                                relations := [], options := INVOLUTIVE.runOptions );
  request := Ask( "module basis", polys );
  request.options := INVOLUTIVE.longRunOptions;
  family!.basis := INVOLUTIVE.Call( request );

  Q := Objectify( NewType( CollectionsFamily( family ),
    INVOLUTIVE.IsQuotientAlgebra and IsAssociative and IsAttributeStoringRep ), rec() );
  family!.algebra := Q;
  SetLeftActingDomain( Q, LeftActingDomain( A ) );
  SetZero( Q, INVOLUTIVE.Residue( family, Zero( A ) ) );
  SetOne( Q, INVOLUTIVE.Residues( family, [ One( A ) ] )[1] );
  SetGeneratorsOfAlgebraWithOne( Q, INVOLUTIVE.Residues( family, generators ) );
  SetDimension( Q, INVOLUTIVE.QuotientDimension( Ask( "quotient dimension", family!.basis ) ) );
  SetIsFiniteDimensional( Q, Dimension( Q ) <> infinity );
  SetFilterObj( Q, IsSpaceOfInvolutiveResidues );
  if IsPolynomialRing( A ) then
    SetIsCommutative( Q, true );
  fi;
  return Q;
end );

InstallMethod( \., [ INVOLUTIVE.IsQuotientAlgebra, IsPosInt ], function( Q, component )
  local names, name, position;
  names := ElementsFamily( FamilyObj( Q ) )!.ring.names;
  name := NameRNam( component );
  position := Position( names, name );
  if position = fail and Int( name ) in [ 1 .. Length( names ) ] then
    position := Int( name );
  elif position = fail then
    INVOLUTIVE.Refuse( "the algebra has no generator ", name );
  fi;
  return GeneratorsOfAlgebraWithOne( Q )[ position ];
end );

InstallOtherMethod( NaturalHomomorphism, [ INVOLUTIVE.IsQuotientAlgebra ], function( Q )
  local family, map;
  family := ElementsFamily( FamilyObj( Q ) );
  map := MappingByFunction( family!.cover, Q,
    p -> INVOLUTIVE.Residues( family, [ p ] )[1], false, UnderlyingElement );
  SetIsAlgebraWithOneHomomorphism( map, true );
  SetIsSurjective( map, true );
  return map;
end );

InstallMethod( \in, [ IsObject, INVOLUTIVE.IsQuotientAlgebra ], INVOLUTIVE.rankOfQuotients,
  { x, Q } -> IsCollsElms( FamilyObj( Q ), FamilyObj( x ) ) );

# The basis stores its `monomials' sorted, in the form that the ring's `split' gives them, so that a
# binary search finds one. For each of these, `places' has its position in the basis.
InstallMethod( CanonicalBasis, [ INVOLUTIVE.IsQuotientAlgebra ], INVOLUTIVE.rankOfQuotients,
function( Q )
  local family, standard, B;
  if not IsFiniteDimensional( Q ) then
    INVOLUTIVE.Refuse( "the algebra has infinite dimension" );
  fi;
  family := ElementsFamily( FamilyObj( Q ) );
  standard := INVOLUTIVE.Call( rec(
    verb := "standard monomials",
    ring := family!.ring,
    lists := [ family!.basis ],
    relations := [],
    options := INVOLUTIVE.runOptions,
    isArithmetic := true ) );
  B := Objectify( NewType( FamilyObj( Q ),
                           INVOLUTIVE.IsStandardBasis and IsFiniteBasisDefault and IsAttributeStoringRep ),
    rec( monomials := List( standard, m -> family!.ring.split( m )[1][1] ),
         places := [ 1 .. Length( standard ) ] ) );
  SortParallel( B!.monomials, B!.places );
  SetUnderlyingLeftModule( B, Q );
  SetBasisVectors( B, List( standard, m -> INVOLUTIVE.Residue( family, m ) ) );
  return B;
end );

InstallMethod( Basis, [ INVOLUTIVE.IsQuotientAlgebra ], INVOLUTIVE.rankOfQuotients, CanonicalBasis );

InstallMethod( GeneratorsOfLeftModule, [ INVOLUTIVE.IsQuotientAlgebra ], INVOLUTIVE.rankOfQuotients,
  Q -> BasisVectors( CanonicalBasis( Q ) ) );

# Returns the coordinates of <x> in the basis <B> in sparse form: the ascending positions of its terms,
# and their coefficients.
INVOLUTIVE.SparseCoefficients := function( B, x )
  local terms, positions, coefficients;
  terms := FamilyObj( x )!.ring.split( x![1] );
  positions := List( terms[1], m -> B!.places[ PositionSorted( B!.monomials, m ) ] );
  coefficients := terms[2];
  SortParallel( positions, coefficients );
  return [ positions, coefficients ];
end;

InstallMethod( Coefficients, IsCollsElms, [ INVOLUTIVE.IsStandardBasis, IsInvolutiveResidue ],
  INVOLUTIVE.rankOfQuotients,
function( B, x )
  local vector, sparse;
  vector := ListWithIdenticalEntries( Length( B!.places ),
                                      Zero( LeftActingDomain( UnderlyingLeftModule( B ) ) ) );
  sparse := INVOLUTIVE.SparseCoefficients( B, x );
  vector{ sparse[1] } := sparse[2];
  return vector;
end );

InstallMethod( StructureConstantsTable, [ INVOLUTIVE.IsStandardBasis ], INVOLUTIVE.rankOfQuotients,
function( B )
  local family, Row, table;
  family := ElementsFamily( FamilyObj( B ) );
  Row := x -> List( INVOLUTIVE.Residues( family, List( B, y -> x![1] * y![1] ) ),
                    product -> INVOLUTIVE.SparseCoefficients( B, product ) );
  table := List( B, Row );
  # GAP's table ends with a flag for its symmetry, where 0 claims none, and with the zero of the field.
  Append( table, [ 0, Zero( LeftActingDomain( family!.algebra ) ) ] );
  return table;
end );
