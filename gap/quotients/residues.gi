# The elements of a quotient algebra, called residues, and their arithmetic.
#
# The cover is the polynomial ring or free algebra of which the quotient was taken. A residue stores its
# normal form, which is an element of the cover. The family of the residues has the quotient
# `algebra', the `cover', its description as a `ring' (conversion/rings.gi), and the Groebner `basis' of
# the ideal.

INVOLUTIVE.Residue := { family, form } -> Objectify( family!.type, [ form ] );

# Returns the residues of some <elements> of the cover, all from one call of the engine.
INVOLUTIVE.Residues := { family, elements } -> INVOLUTIVE.Call( rec(
  verb := "normal forms",
  ring := family!.ring,
  lists := [ family!.basis, elements ],
  relations := [],
  options := INVOLUTIVE.runOptions,
  isArithmetic := true,
  result := answer -> List( answer.polys, form -> INVOLUTIVE.Residue( family, form ) ) ) );

InstallOtherMethod( UnderlyingElement, [ IsInvolutiveResidue ], x -> x![1] );

InstallMethod( ZeroOp, [ IsInvolutiveResidue ], x -> Zero( FamilyObj( x )!.algebra ) );

InstallMethod( OneOp, [ IsInvolutiveResidue ], x -> One( FamilyObj( x )!.algebra ) );

InstallMethod( AdditiveInverseOp, [ IsInvolutiveResidue ],
  x -> INVOLUTIVE.Residue( FamilyObj( x ), -x![1] ) );

Perform( [ \=, \< ], function( operation )
  InstallMethod( operation, IsIdenticalObj, [ IsInvolutiveResidue, IsInvolutiveResidue ],
    { x, y } -> operation( x![1], y![1] ) );
end );

InstallMethod( \+, IsIdenticalObj, [ IsInvolutiveResidue, IsInvolutiveResidue ],
  { x, y } -> INVOLUTIVE.Residue( FamilyObj( x ), x![1] + y![1] ) );

INVOLUTIVE.ScaledResidue := function( x, scalar )
  local field;
  field := LeftActingDomain( FamilyObj( x )!.algebra );
  if not INVOLUTIVE.IsScalarOf( field, scalar ) then
    INVOLUTIVE.Refuse( scalar, " is no scalar of the algebra" );
  fi;
  return INVOLUTIVE.Residue( FamilyObj( x ), ( scalar * One( field ) ) * x![1] );
end;

# These methods must outrank the library's methods for rational functions, which would treat a residue
# as a coefficient.
Perform( [ IsCyclotomic, IsFFE, IsAlgebraicElement, IsRationalFunction ], function( scalar )
  InstallMethod( \*, [ IsInvolutiveResidue, scalar ], SUM_FLAGS, INVOLUTIVE.ScaledResidue );
  InstallMethod( \*, [ scalar, IsInvolutiveResidue ], SUM_FLAGS,
    { c, x } -> INVOLUTIVE.ScaledResidue( x, c ) );
end );

# One call of the engine takes about as long as computing this many entries of the table of structure
# constants.
INVOLUTIVE.entriesPerCall := 20;

# At first each product is a call of the engine. Once those calls have cost as much as the table of
# structure constants would, the table is built and used instead.
InstallMethod( \*, IsIdenticalObj, [ IsInvolutiveResidue, IsInvolutiveResidue ],
function( x, y )
  local family, dimension, B;
  family := FamilyObj( x );
  dimension := Dimension( family!.algebra );
  family!.products := family!.products + 1;
  if dimension in [ 0, infinity ] or family!.products * INVOLUTIVE.entriesPerCall < dimension ^ 2 then
    return INVOLUTIVE.Residues( family, [ x![1] * y![1] ] )[1];
  fi;
  B := CanonicalBasis( family!.algebra );
  return LinearCombination( B,
    SCTableProduct( StructureConstantsTable( B ), Coefficients( B, x ), Coefficients( B, y ) ) );
end );

InstallMethod( InverseOp, [ IsInvolutiveResidue ], function( x )
  local B, products, solution;
  if IsOne( x ) then
    return x;
  fi;
  B := CanonicalBasis( FamilyObj( x )!.algebra );
  products := INVOLUTIVE.Residues( FamilyObj( x ), List( B, b -> b![1] * x![1] ) );
  solution := SolutionMat( List( products, p -> Coefficients( B, p ) ), Coefficients( B, One( x ) ) );
  if solution = fail then
    return fail;
  fi;
  return LinearCombination( B, solution );
end );

InstallMethod( PrintObj, [ IsInvolutiveResidue ], function( x )
  Print( "[", x![1], "]" );
end );

InstallMethod( String, [ IsInvolutiveResidue ], x -> Concatenation( "[", String( x![1] ), "]" ) );

# GAP can compute with subspaces of the cover, so a space of residues is handled through its normal
# forms.
InstallHandlingByNiceBasis( "IsSpaceOfInvolutiveResidues", rec(
  detect := { field, generators, V, zero } -> IsInvolutiveResidueCollection( V ),
  NiceFreeLeftModuleInfo := V -> ElementsFamily( FamilyObj( V ) ),
  NiceVector := { V, x } -> x![1],
  UglyVector := { V, form } -> INVOLUTIVE.Residue( NiceFreeLeftModuleInfo( V ), form ) ) );
