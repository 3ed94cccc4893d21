# Checks that a field is one that the engine can work in, and that coefficients lie in it.

INVOLUTIVE.RequireField := function( domain )
  if not IsField( domain ) or IsFloat( One( domain ) ) then
    INVOLUTIVE.Refuse( "the coefficients must lie in an exact field, not in ", domain );
  fi;
  return domain;
end;

# Whether scalars.gi can encode <c>, and with it all elements of its family.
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

# Serves as a ring's `checked' (rings.gi): it appends a 1 to the <coefficients>, and checks that they
# lie in <field>. They must already belong to the family of its elements.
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
