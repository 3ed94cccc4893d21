# Checks of fields and of their elements.

INVOLUTIVE.RequireField := function( domain )
  if not IsField( domain ) or IsFloat( One( domain ) ) then
    INVOLUTIVE.Refuse( "the coefficients must lie in an exact field, not in ", domain );
  fi;
  return domain;
end;

# Whether scalars.gi can write the elements of the family of <c>.
INVOLUTIVE.IsKnownScalar := function( c )
  if IsAlgebraicElement( c ) then
    return INVOLUTIVE.IsKnownScalar( FamilyObj( c )!.polCoeffs[1] );
  elif IsRationalFunction( c ) then
    return INVOLUTIVE.IsKnownScalar( FamilyObj( c )!.oneCoefficient );
  fi;
  return IsCyc( c ) or IsFFE( c );
end;

INVOLUTIVE.IsScalarOf := { field, c } ->
  IsInt( c ) or IsIdenticalObj( FamilyObj( c ), FamilyObj( One( field ) ) );

INVOLUTIVE.RequireIn := function( field, coefficients )
  local stranger;
  stranger := First( coefficients, c -> not c in field );
  if stranger <> fail then
    INVOLUTIVE.Refuse( "the coefficient ", stranger, " does not lie in ", field );
  fi;
  return coefficients;
end;

# A ring's `checked' (rings.gi), for <coefficients> in the family of <field>.
INVOLUTIVE.CheckedIn := function( field, coefficients )
  Add( coefficients, One( field ) );
  # The common fields have a quicker test than `in'.
  if IsIdenticalObj( field, Rationals ) and ForAll( coefficients, IsRat ) then
    return coefficients;
  elif IsFFECollection( field )
       and DegreeOverPrimeField( field ) mod DegreeFFE( coefficients ) = 0 then
    return coefficients;
  elif IsRationalFunctionCollection( field ) then
    return coefficients;
  fi;
  return INVOLUTIVE.RequireIn( field, coefficients );
end;
