# Makes GAP's ideals work in a solvable algebra.
#
# The library would list the elements of an ideal or subring, which never ends. So we represent a left
# or two-sided ideal by its left Groebner basis, and refuse every question that such a basis cannot
# answer.

INVOLUTIVE.IsSolvableSubring := IsRing and CategoryCollections( IsInvolutiveSolvableElement );

# Runs <verb> on some <lists> of elements of the <family>. GAP stores the results in its
# ideals, so no option may cut them short.
INVOLUTIVE.AskSolvableAlgebra := { family, verb, lists } -> INVOLUTIVE.Call( rec(
  verb := verb,
  ring := INVOLUTIVE.SolvableAlgebra( family!.algebra, family!.ordering ),
  lists := lists,
  relations := [],
  options := INVOLUTIVE.runOptions ) );

INVOLUTIVE.LeftBasis := { family, elements } ->
  INVOLUTIVE.AskSolvableAlgebra( family, "module basis", [ elements ] );

# Returns those normal forms of the <elements> by the left Groebner <basis> that are not zero.
INVOLUTIVE.NonzeroForms := { family, basis, elements } -> Filtered(
  INVOLUTIVE.AskSolvableAlgebra( family, "normal forms", [ basis, elements ] ), p -> not IsZero( p ) );

# Returns the left Groebner basis of the two-sided ideal of the <generators>. A left ideal is two-sided
# once it is closed under right multiplication by the variables and by the parameters that they act on,
# so such products are added until none is new. The loop ends, as the algebra is left Noetherian.
INVOLUTIVE.TwoSidedBasis := function( family, generators )
  local factors, basis, missing;
  factors := Concatenation( GeneratorsOfRingWithOne( family!.algebra ), List( family!.parameters,
    number -> INVOLUTIVE.Embedded( family, Indeterminate( CoefficientsRing( family!.field ), number ) ) ) );
  basis := [];
  missing := generators;
  while not IsEmpty( missing ) do
    basis := INVOLUTIVE.LeftBasis( family, Concatenation( basis, missing ) );
    missing := INVOLUTIVE.NonzeroForms( family, basis, ListX( basis, factors, \* ) );
  od;
  return basis;
end;

# This attribute of an ideal is its reduced left Groebner basis, under the algebra's own ordering.
INVOLUTIVE.BasisOfSolvableIdeal := NewAttribute( "BasisOfSolvableIdeal", IsRing );

InstallMethod( INVOLUTIVE.BasisOfSolvableIdeal, [ INVOLUTIVE.IsSolvableSubring ], function( I )
  local family, isLeft, isRight;
  family := ElementsFamily( FamilyObj( I ) );
  isLeft := HasLeftActingRingOfIdeal( I ) and IsInvolutiveSolvableAlgebra( LeftActingRingOfIdeal( I ) );
  isRight := HasRightActingRingOfIdeal( I ) and IsInvolutiveSolvableAlgebra( RightActingRingOfIdeal( I ) );
  if IsInvolutiveSolvableAlgebra( I ) then
    return [ One( I ) ];
  elif IsTrivial( I ) then
    return [];
  elif isLeft and isRight and HasGeneratorsOfTwoSidedIdeal( I ) then
    return INVOLUTIVE.TwoSidedBasis( family, GeneratorsOfTwoSidedIdeal( I ) );
  elif isLeft and HasGeneratorsOfLeftIdeal( I ) then
    return INVOLUTIVE.LeftBasis( family, GeneratorsOfLeftIdeal( I ) );
  elif isRight then
    INVOLUTIVE.Refuse( "in a solvable algebra the package computes with left and two-sided ideals, ",
                       "but not with right ideals" );
  fi;
  INVOLUTIVE.Refuse( "in a solvable algebra the package computes with the left and two-sided ideals ",
                     "of the whole algebra, but not with other subrings" );
end );

INVOLUTIVE.SolvableIdealContains := { I, elements } -> IsEmpty( INVOLUTIVE.NonzeroForms(
  ElementsFamily( FamilyObj( I ) ), INVOLUTIVE.BasisOfSolvableIdeal( I ), elements ) );

InstallMethod( \in, IsElmsColls, [ IsInvolutiveSolvableElement, INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS,
  { p, I } -> IsInvolutiveSolvableAlgebra( I ) or IsZero( p ) or INVOLUTIVE.SolvableIdealContains( I, [ p ] ) );

InstallMethod( IsSubset, IsIdenticalObj,
  [ INVOLUTIVE.IsSolvableSubring, INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS,
  { I, J } -> IsInvolutiveSolvableAlgebra( I ) or IsIdenticalObj( I, J )
              or INVOLUTIVE.SolvableIdealContains( I, INVOLUTIVE.BasisOfSolvableIdeal( J ) ) );

InstallMethod( \=, IsIdenticalObj,
  [ INVOLUTIVE.IsSolvableSubring, INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS,
  { I, J } -> IsIdenticalObj( I, J )
              or INVOLUTIVE.BasisOfSolvableIdeal( I ) = INVOLUTIVE.BasisOfSolvableIdeal( J ) );

InstallMethod( GeneratorsOfLeftIdeal, [ INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS,
  INVOLUTIVE.BasisOfSolvableIdeal );

InstallMethod( IsLeftIdealOp, IsIdenticalObj,
  [ IsInvolutiveSolvableAlgebra, INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS,
  { A, I } -> IsList( INVOLUTIVE.BasisOfSolvableIdeal( I ) ) );

Perform( [ IsRightIdealOp, IsTwoSidedIdealOp ], function( operation )
  InstallMethod( operation, IsIdenticalObj,
    [ IsInvolutiveSolvableAlgebra, INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS,
  function( A, I )
    local basis;
    basis := INVOLUTIVE.BasisOfSolvableIdeal( I );
    return INVOLUTIVE.TwoSidedBasis( ElementsFamily( FamilyObj( A ) ), basis ) = basis;
  end );
end );

# The generators with which the ideal or subring <S> was made, or fail.
INVOLUTIVE.GivenGenerators := function( S )
  local Generators;
  Generators := First( [ GeneratorsOfTwoSidedIdeal, GeneratorsOfLeftIdeal, GeneratorsOfRightIdeal,
                         GeneratorsOfRingWithOne, GeneratorsOfRing ], attribute -> Tester( attribute )( S ) );
  if Generators = fail then
    return fail;
  elif IsRingWithOne( S ) then
    return Concatenation( [ One( S ) ], Generators( S ) );
  fi;
  return Generators( S );
end;

InstallMethod( IsTrivial, [ INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS, function( S )
  if INVOLUTIVE.GivenGenerators( S ) = fail then
    TryNextMethod();
  fi;
  return ForAll( INVOLUTIVE.GivenGenerators( S ), IsZero );
end );

# The algebra has no zero divisors, so a nonzero ideal has infinite dimension.
INVOLUTIVE.DimensionOfSolvableIdeal := function( I )
  if IsTrivial( I ) then
    return 0;
  elif HasRightActingRingOfIdeal( I ) and IsInvolutiveSolvableAlgebra( RightActingRingOfIdeal( I ) )
       or not IsEmpty( INVOLUTIVE.BasisOfSolvableIdeal( I ) ) then
    return infinity;
  fi;
end;

InstallOtherMethod( Dimension, [ INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS,
  INVOLUTIVE.DimensionOfSolvableIdeal );

InstallMethod( IsFinite, [ INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS, I -> Dimension( I ) = 0 );

InstallMethod( Size, [ INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS, function( I )
  if IsFinite( I ) then
    return 1;
  fi;
  return infinity;
end );

# The library's methods for these operations would go through all elements, or through all multiples of
# the generators, and never return.
Perform( [ AsList, AsSSortedList, Enumerator, EnumeratorSorted, Iterator, IteratorSorted ], function( operation )
  InstallMethod( operation, [ INVOLUTIVE.IsSolvableSubring ], SUM_FLAGS, function( S )
    if not IsFinite( S ) then
      INVOLUTIVE.Refuse( "this needs a list of all elements, but a solvable algebra and its ",
                         "nonzero ideals are infinite" );
    fi;
    return operation( [ Zero( ElementsFamily( FamilyObj( S ) )!.algebra ) ] );
  end );
end );

Perform( [ GeneratorsOfRing, GeneratorsOfRightIdeal ], function( attribute )
  InstallMethod( attribute, [ INVOLUTIVE.IsSolvableSubring and HasLeftActingRingOfIdeal ], SUM_FLAGS,
  function( I )
    INVOLUTIVE.Refuse( "this needs ", NameFunction( attribute ), ", but the package knows an ideal of a ",
                       "solvable algebra only by its GeneratorsOfLeftIdeal" );
  end );
end );
