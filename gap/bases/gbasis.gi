# Lets the engine do the work of GAP's own GroebnerBasis, ReducedGroebnerBasis and `in' for ideals, once
# the user has set GBASIS := INVOLUTIVEGBASIS. What the engine cannot do is left to GAP's algorithm.

# Whether the engine knows the field of <polys> and the ordering <ord>, and <ord> covers all their
# variables.
INVOLUTIVE.CanServe := function( polys, ord )
  local family, ordered;
  if not ( IsRationalFunctionCollection( polys ) and ForAll( polys, IsPolynomial )
           and INVOLUTIVE.IsKnownMonomialOrdering( ord ) ) then
    return false;
  fi;
  family := FamilyObj( polys[1] );
  ordered := OccuringVariableIndices( ord );
  if not INVOLUTIVE.IsKnownScalar( family!.oneCoefficient ) then
    return false;
  fi;
  # An ordering that is defined on all variables has `true' in place of a list of them.
  return ordered = true or ForAll( polys, p -> IsSubset( ordered, OccuringVariableIndices( p ) ) );
end;

# Describes a ring (conversion/rings.gi) for <polys>, as GAP's functions pass none. It has the variables
# of <ord> if that is an InvolutiveOrdering, and else those of <polys>. Returns fail if there is no
# variable.
INVOLUTIVE.RingForGAP := function( polys, ord )
  local family, numbers, variables;
  family := FamilyObj( polys[1] );
  if IsBound( ord!.involutiveNumbers ) then
    numbers := ord!.involutiveNumbers;
  else
    numbers := Union( List( polys, OccuringVariableIndices ) );
  fi;
  if IsEmpty( numbers ) then
    return fail;
  fi;
  variables := List( numbers,
    number -> LaurentPolynomialByExtRepNC( family, [ family!.oneCoefficient ], 1, number ) );
  return INVOLUTIVE.RingOfVariables( family, variables, ord );
end;

# Returns the reduced Groebner basis, or fail if the engine cannot compute it and GAP's algorithm must.
# GAP stores the result in its ideals, so options that would truncate or change it are not read.
INVOLUTIVE.BasisForGAP := function( polys, ord )
  local ring;
  if not INVOLUTIVE.CanServe( polys, ord ) then
    return fail;
  elif ForAll( polys, IsZero ) then
    return [];
  fi;
  ring := INVOLUTIVE.RingForGAP( polys, ord );
  if ring = fail then
    return [ One( FamilyObj( polys[1] ) ) ];
  fi;
  return INVOLUTIVE.Call( rec(
    verb := "groebner",
    ring := ring,
    lists := [ polys ],
    options := INVOLUTIVE.longRunOptions,
    refused := ReturnFail ) );
end;

# Whether <p> lies in the ideal of the Groebner <basis>. Returns fail if GAP's algorithm must decide
# that.
INVOLUTIVE.MembershipForGAP := function( p, basis, ord )
  local polys, ring;
  polys := Concatenation( [ p ], basis );
  if not INVOLUTIVE.CanServe( polys, ord ) then
    return fail;
  fi;
  ring := INVOLUTIVE.RingForGAP( polys, ord );
  if ring = fail then
    return fail;
  fi;
  return INVOLUTIVE.Call( rec(
    verb := "normal forms",
    ring := ring,
    lists := [ basis, [ p ] ],
    relations := [],
    options := INVOLUTIVE.runOptions,
    result := answer -> IsZero( answer.polys[1] ),
    refused := ReturnFail ) );
end;

BindGlobal( "INVOLUTIVEGBASIS", MakeImmutable( rec(
  name := "the engine of the package Involutive",
  GroebnerBasis := function( polys, ord )
    local basis;
    basis := INVOLUTIVE.BasisForGAP( polys, ord );
    if basis = fail then
      return GAPGBASIS.GroebnerBasis( polys, ord );
    fi;
    return basis;
  end ) ) );

# The library's method would reduce the engine's basis once more, although it is reduced already.
InstallMethod( ReducedGroebnerBasis, "by the package Involutive",
  [ IsHomogeneousList and IsRationalFunctionCollection, IsMonomialOrdering ], 1,
function( polys, ord )
  local basis;
  if not IsIdenticalObj( GBASIS, INVOLUTIVEGBASIS ) then
    TryNextMethod();
  fi;
  basis := INVOLUTIVE.BasisForGAP( polys, ord );
  if basis = fail then
    TryNextMethod();
  fi;
  return basis;
end );

InstallMethod( \in, "by the package Involutive", IsElmsColls,
  [ IsPolynomial, IsPolynomialRingIdeal ], 1,
function( p, I )
  local stored, verdict;
  if not IsIdenticalObj( GBASIS, INVOLUTIVEGBASIS ) then
    TryNextMethod();
  fi;
  stored := StoredGroebnerBasis( I );
  verdict := INVOLUTIVE.MembershipForGAP( p, stored[1], stored[2] );
  if verdict = fail then
    TryNextMethod();
  fi;
  return verdict;
end );

# Installs `in' for the ideals of a free algebra that have the attributes <ActingRing> and <Generators>.
# The <settings> give their side. The library's method would look for a basis of the ideal as a vector
# space, which is infinite.
INVOLUTIVE.InstallMembership := function( ActingRing, Generators, settings )
  InstallMethod( \in, "by the package Involutive", IsElmsColls,
    [ IsElementOfFreeMagmaRing, IsFLMLOR and Tester( ActingRing ) and Tester( Generators ) ],
    SUM_FLAGS,
  function( p, I )
    local A;
    A := ActingRing( I );
    if not ( IsIdenticalObj( GBASIS, INVOLUTIVEGBASIS ) and INVOLUTIVE.IsFreeAlgebra( A ) ) then
      TryNextMethod();
    fi;
    return INVOLUTIVE.Call( rec(
      verb := "reduce",
      ring := INVOLUTIVE.FreeAlgebraOfElements( A, INVOLUTIVE.AnyOrdering( A ) ),
      lists := [ Generators( I ), [ p ] ],
      options := INVOLUTIVE.runOptions,
      settings := settings,
      result := answer -> IsZero( answer.polys[1] ) ) );
  end );
end;

INVOLUTIVE.IsFreeAlgebra := A ->
  INVOLUTIVE.IsAlgebraOfWords( A ) and IsField( LeftActingDomain( A ) )
  and INVOLUTIVE.IsKnownScalar( One( LeftActingDomain( A ) ) )
  and HasIsWholeFamily( UnderlyingMagma( A ) ) and IsWholeFamily( UnderlyingMagma( A ) )
  and not IsAssocWordWithInverseCollection( UnderlyingMagma( A ) );

INVOLUTIVE.InstallMembership( LeftActingRingOfIdeal, GeneratorsOfTwoSidedIdeal, rec() );
INVOLUTIVE.InstallMembership( LeftActingRingOfIdeal, GeneratorsOfLeftIdeal, rec( side := "left" ) );
INVOLUTIVE.InstallMembership( RightActingRingOfIdeal, GeneratorsOfRightIdeal, rec( side := "right" ) );
