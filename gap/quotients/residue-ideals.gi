# GAP's ideals in a quotient algebra of infinite dimension. The library would look for a
# basis of the vector space, which may never end. So such an ideal is known by the Groebner
# basis of its preimage in the cover. In finite dimension the library's methods serve.

INVOLUTIVE.IsResidueSubalgebra := IsFLMLOR and IsInvolutiveResidueCollection;

# The `generators' of <I> and the `settings' for its side, or fail if <I> is a case for the library.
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

# A request for <verb> on a <preimage>, as the attribute below describes it.
INVOLUTIVE.RequestOnPreimage := { verb, family, preimage } -> rec(
  verb := verb,
  ring := family!.ring,
  lists := [ preimage.polys ],
  relations := preimage.relations,
  settings := preimage.settings,
  options := INVOLUTIVE.runOptions );

# The Groebner basis `polys' of the preimage, with its `settings'. The preimage of a
# one-sided ideal also contains the two-sided ideal of the `relations'.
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

# Whether <I> contains <J>, or fail if one of them is a case for the library.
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
  # <J> holds the multiples on the side that <I> lacks, and the first of them often lie outside <I>.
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
  # The generators alone often show a difference, also where the sides differ.
  return INVOLUTIVE.ResidueIdealContains( J, INVOLUTIVE.ResidueIdealData( I ).generators )
         and IsSubset( I, J ) and IsSubset( J, I );
end );

# The ideal has one dimension for each standard monomial of the algebra that its preimage
# reduces. The difference of the two Hilbert series counts these by degree.
InstallMethod( Dimension, [ INVOLUTIVE.IsResidueSubalgebra ], SUM_FLAGS, function( I )
  local family, Series, difference;
  if INVOLUTIVE.ResidueIdealData( I ) = fail then
    TryNextMethod();
  fi;
  family := ElementsFamily( FamilyObj( I ) );
  Series := function( preimage )
    local request;
    request := INVOLUTIVE.RequestOnPreimage( "series", family, preimage );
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

# All else that the library does with an ideal starts from one of these.
Perform( [ Basis, GeneratorsOfLeftModule, GeneratorsOfAlgebra, NiceFreeLeftModule ], function( attribute )
  InstallMethod( attribute, [ INVOLUTIVE.IsResidueSubalgebra ], SUM_FLAGS, function( I )
    if not HasIsWholeFamily( I ) and INVOLUTIVE.ResidueIdealData( I ) <> fail and not IsFiniteDimensional( I ) then
      INVOLUTIVE.Refuse( "this needs a basis of the ideal as a vector space, but it has infinite dimension" );
    fi;
    TryNextMethod();
  end );
end );
