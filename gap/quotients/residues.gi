# The elements of a quotient algebra. Each holds its normal form. Their family has
# the `algebra', the `cover' that it is a quotient of, that cover as a `ring'
# (rings.gi), and the Groebner `basis'.

INVOLUTIVE.Residue := { family, form } -> Objectify( family!.type, [ form ] );

# The images of some <elements> of the cover.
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

# The rank beats the library's methods for rational functions, which would take an
# element for a coefficient.
Perform( [ IsCyclotomic, IsFFE, IsAlgebraicElement, IsRationalFunction ], function( scalar )
  InstallMethod( \*, [ IsInvolutiveResidue, scalar ], SUM_FLAGS, INVOLUTIVE.ScaledResidue );
  InstallMethod( \*, [ scalar, IsInvolutiveResidue ], SUM_FLAGS,
    { c, x } -> INVOLUTIVE.ScaledResidue( x, c ) );
end );

# A call of the engine takes about as long as so many entries of the table.
INVOLUTIVE.entriesPerCall := 20;

# The table is built once the calls have cost as much as it will.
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

# GAP knows the subspaces of the cover.
InstallHandlingByNiceBasis( "IsSpaceOfInvolutiveResidues", rec(
  detect := { field, generators, V, zero } -> IsInvolutiveResidueCollection( V ),
  NiceFreeLeftModuleInfo := V -> ElementsFamily( FamilyObj( V ) ),
  NiceVector := { V, x } -> x![1],
  UglyVector := { V, form } -> INVOLUTIVE.Residue( NiceFreeLeftModuleInfo( V ), form ) ) );
