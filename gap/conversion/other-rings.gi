# Decodes polynomials that lie outside the caller's ring: they have a new variable, or the engine has
# extended a finite field. src/gap_ffi/reply.rs is the other end.

# Adjoins to the finite <field> a root of the irreducible polynomial with these <coefficients>. The result
# has that polynomial as its `modulus', the new `field' and the `root'.
INVOLUTIVE.Adjoined := function( field, coefficients )
  local modulus, p, degree, larger, root;
  modulus := UnivariatePolynomial( field, coefficients );
  p := Characteristic( field );
  degree := DegreeOverPrimeField( field ) * ( Length( coefficients ) - 1 );
  # GAP's own finite fields are preferred, as their elements mix with those of the caller's field.
  if IsFFECollection( field ) and IsCheapConwayPolynomial( p, degree ) then
    larger := GF( p, degree );
    root := Minimum( RootsOfUPol( larger, modulus ) );
  else
    larger := AlgebraicExtension( field, modulus );
    root := RootOfDefiningPolynomial( larger );
  fi;
  return rec( modulus := modulus, field := larger, root := root );
end;

# Returns the `field' of the <written> list, and a function that can `decode' its coefficients. All lists
# of one answer share an extension, so it is made once, and kept in the description of the <ring>.
INVOLUTIVE.FieldOfList := function( written, ring, scalars )
  local powers;
  if not IsBound( written.modulus ) then
    return rec( field := ring.field, decode := scalars.decode );
  elif not IsBound( ring.extension ) then
    ring.extension := INVOLUTIVE.Adjoined( ring.field, scalars.decode( written.modulus ) );
  fi;
  powers := List( [ 1 .. Degree( ring.extension.modulus ) ], i -> ring.extension.root ^ ( i - 1 ) );
  return rec( field := ring.extension.field,
              decode := columns -> INVOLUTIVE.Combinations( scalars.decode( columns ), powers ) );
end;

# Returns the number of the indeterminate over <field> for the engine's <variable>, which is such a number
# already, or a new name.
INVOLUTIVE.NumberOfVariable := function( ring, field, variable )
  local family;
  if not IsInt( variable ) then
    return IndeterminateNumberOfUnivariateRationalFunction(
      Indeterminate( field, variable, ring.numbers : old ) );
  fi;
  family := RationalFunctionsFamily( FamilyObj( One( field ) ) );
  if variable in ring.numbers and not HasIndeterminateName( family, variable ) then
    SetIndeterminateName( family, variable, ring.names[ Position( ring.numbers, variable ) ] );
  fi;
  return variable;
end;

# Decodes the list `foreign' of <written>, whose monomials refer to positions among its `variables'.
INVOLUTIVE.ElementsOfOtherRing := function( written, ring, scalars )
  local own, family, numbers, Exponents, Join;
  own := INVOLUTIVE.FieldOfList( written, ring, scalars );
  family := RationalFunctionsFamily( FamilyObj( One( own.field ) ) );
  numbers := List( written.variables, x -> INVOLUTIVE.NumberOfVariable( ring, own.field, x ) );
  ring.numbersOfResult := numbers;
  Exponents := monomial -> INVOLUTIVE.ExponentVector( monomial, [ 1 .. Length( numbers ) ] );
  Join := function( monomials, coefficients )
    local places, dense;
    if Length( numbers ) > 1 then
      monomials := List( monomials, m -> INVOLUTIVE.MonomialOfVector( Exponents( m ), numbers ) );
      return PolynomialByExtRepNC( family,
        SortedPolExtrepRatfun( family, INVOLUTIVE.Zipped( monomials, coefficients ) ) );
    fi;
    # In this form even a constant knows its variable.
    places := List( monomials, m -> Exponents( m )[1] + 1 );
    dense := ListWithIdenticalEntries( MaximumList( places, 0 ), Zero( own.field ) );
    dense{ places } := coefficients;
    return UnivariatePolynomialByCoefficients( CoefficientsFamily( family ), dense, numbers[1] );
  end;
  return INVOLUTIVE.Elements( written.foreign, rec( join := Join ), own );
end;
