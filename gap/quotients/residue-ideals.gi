# Makes GAP's ideals work in a quotient algebra of infinite dimension.
#
# The library would look for a basis of the ideal as a vector space, which may never end. So we
# represent an ideal by the Groebner basis of its preimage in the cover, the algebra of which the
# quotient was taken. In finite dimension the library's methods are used.

INVOLUTIVE.IsResidueSubalgebra := IsFLMLOR and IsInvolutiveResidueCollection;

# Returns a record with the `generators' of the ideal <I> and the `settings' that give its side. Returns
# fail if <I> is left to the library's methods.
INVOLUTIVE.ResidueIdealData := function( I )
  local Q, Acts, data;
  Q := ElementsFamily( FamilyObj( I ) )!.algebra;
  Acts := ActingRing -> Tester( ActingRing )( I ) and IsIdenticalObj( ActingRing( I ), Q );
  if IsFiniteDimensional( Q ) then
    return fail;
  elif IsIdenticalObj( I, Q ) then
    data := rec( generators := [ One( Q ) ], settings := rec() );
  elif Acts( LeftActingRingOfIdeal ) and Acts( RightActingRingOfIdeal ) and HasGeneratorsOfTwoSidedIdeal( I ) then
    data := rec( generators := GeneratorsOfTwoSidedIdeal( I ), settings := rec() );
  elif Acts( LeftActingRingOfIdeal ) and HasGeneratorsOfLeftIdeal( I ) then
    data := rec( generators := GeneratorsOfLeftIdeal( I ), settings := rec( side := "left" ) );
  elif Acts( RightActingRingOfIdeal ) and HasGeneratorsOfRightIdeal( I ) then
    data := rec( generators := GeneratorsOfRightIdeal( I ), settings := rec( side := "right" ) );
  else
    return fail;
  fi;
  if IsPolynomialRing( ElementsFamily( FamilyObj( I ) )!.cover ) then
    data.settings := rec();
  fi;
  return data;
end;

# Builds a request (engine/call.gi) that runs <verb> on a <preimage>, which is a value of the attribute
# below.
INVOLUTIVE.RequestOnPreimage := { verb, family, preimage } -> rec(
  verb := verb,
  ring := family!.ring,
  lists := [ preimage.polys ],
  relations := preimage.relations,
  settings := preimage.settings,
  options := INVOLUTIVE.runOptions );

# This attribute of an ideal is a record with the Groebner basis
# `polys' of its preimage, and the `settings' that give its side. For a one-sided ideal, the basis that
# defines the quotient is kept apart as `relations', because it generates on both sides.
INVOLUTIVE.Preimage := NewAttribute( "PreimageOfResidueIdeal", IsRing );

InstallMethod( INVOLUTIVE.Preimage, [ INVOLUTIVE.IsResidueSubalgebra ], function( I )
  local family, data, preimage;
  family := ElementsFamily( FamilyObj( I ) );
  data := INVOLUTIVE.ResidueIdealData( I );
  preimage := rec( polys := List( data.generators, UnderlyingElement ), relations := [], settings := data.settings );
  if IsBound( data.settings.side ) then
    preimage.relations := family!.basis;
  else
    Append( preimage.polys, family!.basis );
  fi;
  preimage.polys := INVOLUTIVE.Call( INVOLUTIVE.RequestOnPreimage( "module basis", family, preimage ) );
  return preimage;
end );

INVOLUTIVE.ResidueIdealContains := function( I, elements )
  local request;
  request := INVOLUTIVE.RequestOnPreimage( "normal forms", ElementsFamily( FamilyObj( I ) ), INVOLUTIVE.Preimage( I ) );
  Add( request.lists, List( elements, UnderlyingElement ) );
  return ForAll( INVOLUTIVE.Call( request ), IsZero );
end;

InstallMethod( \in, IsElmsColls, [ IsInvolutiveResidue, INVOLUTIVE.IsResidueSubalgebra ], SUM_FLAGS,
function( x, I )
  if INVOLUTIVE.ResidueIdealData( I ) = fail then
    TryNextMethod();
  fi;
  return INVOLUTIVE.ResidueIdealContains( I, [ x ] );
end );

# Whether the ideal <I> contains the ideal <J>. Returns fail if one of them is left to the library's
# methods.
INVOLUTIVE.ResidueIdealIncludes := function( I, J )
  local outer, inner, letters;
  outer := INVOLUTIVE.ResidueIdealData( I );
  inner := INVOLUTIVE.ResidueIdealData( J );
  if outer = fail or inner = fail then
    return fail;
  elif not INVOLUTIVE.ResidueIdealContains( I, inner.generators ) then
    return false;
  elif outer.settings in [ rec(), inner.settings ] or ForAll( inner.generators, IsZero )
       or INVOLUTIVE.ResidueIdealContains( I, [ One( inner.generators[1] ) ] ) then
    return true;
  elif IsFiniteDimensional( J ) then
    return INVOLUTIVE.ResidueIdealContains( I, BasisVectors( Basis( J ) ) );
  fi;
  # The ideal <J> is closed under multiplication on a side on which <I> need not be. We cannot test all
  # those multiples, but often a generator times one letter already lies outside <I>.
  letters := GeneratorsOfAlgebraWithOne( ElementsFamily( FamilyObj( I ) )!.algebra );
  if not INVOLUTIVE.ResidueIdealContains( I,
           Concatenation( ListX( inner.generators, letters, { g, x } -> [ g * x, x * g ] ) ) ) then
    return false;
  fi;
  INVOLUTIVE.Refuse( "the package cannot decide whether a ", outer.settings.side, " ideal contains an ",
                     "ideal of another side that has infinite dimension" );
end;

InstallMethod( IsSubset, IsIdenticalObj,
  [ INVOLUTIVE.IsResidueSubalgebra, INVOLUTIVE.IsResidueSubalgebra ], SUM_FLAGS,
function( I, J )
  local verdict;
  verdict := INVOLUTIVE.ResidueIdealIncludes( I, J );
  if verdict = fail then
    TryNextMethod();
  fi;
  return verdict;
end );

InstallMethod( \=, IsIdenticalObj,
  [ INVOLUTIVE.IsResidueSubalgebra, INVOLUTIVE.IsResidueSubalgebra ], SUM_FLAGS,
function( I, J )
  if fail in List( [ I, J ], INVOLUTIVE.ResidueIdealData ) then
    TryNextMethod();
  fi;
  # The generators alone often show that the ideals differ, even where IsSubset could not decide because
  # their sides differ.
  return INVOLUTIVE.ResidueIdealContains( J, INVOLUTIVE.ResidueIdealData( I ).generators )
         and IsSubset( I, J ) and IsSubset( J, I );
end );

# The dimension of the ideal is the number of standard monomials of the algebra that are not standard
# for its preimage. The difference of the two Hilbert series counts these by degree.
InstallMethod( Dimension, [ INVOLUTIVE.IsResidueSubalgebra ], SUM_FLAGS, function( I )
  local family, Series, difference;
  if INVOLUTIVE.ResidueIdealData( I ) = fail then
    TryNextMethod();
  fi;
  family := ElementsFamily( FamilyObj( I ) );
  Series := function( preimage )
    local request;
    request := INVOLUTIVE.RequestOnPreimage( "basis series", family, preimage );
    request.result := answer -> INVOLUTIVE.HilbertRecord( family!.ring, answer );
    return INVOLUTIVE.Call( request ).series;
  end;
  difference := Series( rec( polys := family!.basis, relations := [], settings := rec() ) )
                - Series( INVOLUTIVE.Preimage( I ) );
  if not IsPolynomial( difference ) then
    return infinity;
  fi;
  return Sum( CoefficientsOfUnivariatePolynomial( difference ) );
end );

InstallMethod( IsFiniteDimensional, [ INVOLUTIVE.IsResidueSubalgebra ], SUM_FLAGS, function( I )
  if INVOLUTIVE.ResidueIdealData( I ) = fail then
    TryNextMethod();
  fi;
  return Dimension( I ) <> infinity;
end );

# Everything else that the library does with an ideal starts from one of these attributes. For an ideal
# of infinite dimension they raise an error, as they would never return.
Perform( [ Basis, GeneratorsOfLeftModule, GeneratorsOfAlgebra, NiceFreeLeftModule ], function( attribute )
  InstallMethod( attribute, [ INVOLUTIVE.IsResidueSubalgebra ], SUM_FLAGS, function( I )
    if not HasIsWholeFamily( I ) and INVOLUTIVE.ResidueIdealData( I ) <> fail and not IsFiniteDimensional( I ) then
      INVOLUTIVE.Refuse( "this needs a basis of the ideal as a vector space, but it has infinite dimension" );
    fi;
    TryNextMethod();
  end );
end );
