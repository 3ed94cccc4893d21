# Describes commutative polynomial rings for the engine, by the record that rings.gi explains.

# Describes the ring in these <variables>, whose polynomials belong to <family>. It fixes no field, and
# does not check its input.
INVOLUTIVE.RingOfVariables := function( family, variables, ord )
  local numbers;
  numbers := List( variables, IndeterminateNumberOfUnivariateRationalFunction );
  return rec(
    kind := "commutative",
    names := List( variables, String ),
    numbers := numbers,
    hasOne := true,
    ordering := INVOLUTIVE.MonomialOrdering( ord, numbers ),
    relations := [],
    parameters := [],
    split := p -> INVOLUTIVE.Unzipped( ExtRepPolynomialRatFun( p ) ),
    join := { monomials, coefficients } ->
      PolynomialByExtRepNC( family, INVOLUTIVE.Zipped( monomials, coefficients ) ),
    checked := coefficients -> Concatenation( coefficients, [ family!.oneCoefficient ] ),
    requireVariables := Ignore );
end;

# Describes GAP's polynomial ring <R>. This description checks that the user's polynomials lie in <R>.
INVOLUTIVE.PolynomialRing := function( R, ord )
  local field, family, ring;
  if not IsPolynomialRing( R ) then
    INVOLUTIVE.Refuse( R, " is no polynomial ring" );
  fi;
  field := INVOLUTIVE.RequireField( CoefficientsRing( R ) );
  family := ElementsFamily( FamilyObj( R ) );
  ring := INVOLUTIVE.RingOfVariables( family, IndeterminatesOfPolynomialRing( R ), ord );
  ring.field := field;
  ring.split := function( p )
    if IsIdenticalObj( FamilyObj( p ), family ) and IsPolynomial( p ) then
      return INVOLUTIVE.Unzipped( ExtRepPolynomialRatFun( p ) );
    elif INVOLUTIVE.IsScalarOf( field, p ) then
      return [ [ [] ], [ p * One( field ) ] ];
    fi;
    INVOLUTIVE.Refuse( p, " is no polynomial over ", field );
  end;
  ring.terms := function( p )
    if IsIdenticalObj( FamilyObj( p ), family ) and IsPolynomial( p ) then
      return ExtRepPolynomialRatFun( p );
    fi;
    return fail;
  end;
  ring.checked := coefficients -> INVOLUTIVE.CheckedIn( field, coefficients );
  ring.requireVariables := function( list )
    local polys, strangers;
    polys := Filtered( Flat( list ), p -> IsIdenticalObj( FamilyObj( p ), family ) );
    strangers := Difference( Union( List( polys, OccuringVariableIndices ) ), ring.numbers );
    if not IsEmpty( strangers ) then
      INVOLUTIVE.Refuse( "the variable ", Indeterminate( field, strangers[1] ),
                         " does not belong to the ring" );
    fi;
  end;
  return ring;
end;
