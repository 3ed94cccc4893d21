# Converts coefficients to and from the engine's form. src/gap_ffi/scalars.rs is the other end.
#
# All coefficients of a call travel together as `columns': the name of a kind of field, and lists of
# integers that describe the field and the elements. The engine works in the least field that holds the
# coefficients, so rational input takes the fast path even in a ring over a larger field.

# Encodes a nonempty list of field <elements>. The result has their `columns', and a function `decode'
# that turns columns from the engine, over the same field, into a list of elements. For rational
# functions, the indeterminates with the numbers <parameters> become the engine's first parameters.
# The result also has `generators', which are elements whose least field is that of <elements>.
INVOLUTIVE.Scalars := function( elements, parameters )
  local one, p, other;
  if not IsHomogeneousList( elements ) then
    other := First( elements,
      c -> not IsIdenticalObj( FamilyObj( c ), FamilyObj( elements[1] ) ) );
    INVOLUTIVE.Refuse( "the coefficients ", elements[1], " and ", other,
                       " lie in different fields" );
  elif ForAll( elements, IsRat ) then
    return rec(
      columns := [ "rational", [ List( elements, NumeratorRat ),
                                 List( elements, DenominatorRat ) ] ],
      decode := IdFunc,
      generators := [ 1 ] );
  elif ForAll( elements, IsCyc ) then
    return INVOLUTIVE.Cyclotomics( elements, Conductor( elements ) );
  elif IsAlgebraicElementCollection( elements ) then
    return INVOLUTIVE.AlgebraicElements( elements, INVOLUTIVE.InLeastField );
  elif IsRationalFunctionCollection( elements ) then
    return INVOLUTIVE.RationalFunctions( elements, parameters );
  elif not IsFFECollection( elements ) then
    INVOLUTIVE.Refuse( "the coefficient ",
      First( elements, c -> not IsCyc( c ) ), " lies in no exact field" );
  fi;
  one := One( elements[1] );
  p := Characteristic( one );
  if DegreeFFE( elements ) > 1 then
    return INVOLUTIVE.GaloisElements( elements, p, DegreeFFE( elements ) );
  fi;
  return rec( columns := [ "prime", [ p, List( elements, IntFFE ) ] ],
              decode := residues -> residues * one,
              generators := [ one ] );
end;

INVOLUTIVE.InLeastField := elements -> INVOLUTIVE.Scalars( elements, [] );

# Encodes <elements> as INVOLUTIVE.Scalars does, but so that the engine works in all of <field>. Solutions
# and factors depend on that.
INVOLUTIVE.InWholeField := function( field, elements )
  local root, basis;
  if IsAlgebraicElementCollection( elements ) then
    return INVOLUTIVE.AlgebraicElements( elements,
      own -> INVOLUTIVE.InWholeField( FamilyObj( elements[1] )!.baseField, own ) );
  elif IsFFECollection( field ) and DegreeOverPrimeField( field ) > 1 then
    return INVOLUTIVE.GaloisElements( elements, Characteristic( field ), DegreeOverPrimeField( field ) );
  elif not IsCyclotomicCollection( field ) or not IsNumberField( field ) or Conductor( field ) = 1 then
    return INVOLUTIVE.InLeastField( elements );
  elif DegreeOverPrimeField( field ) = Phi( Conductor( field ) ) then
    return INVOLUTIVE.Cyclotomics( elements, Conductor( field ) );
  fi;
  # The cyclotomic field around this one would repeat each embedding, and may have a far greater degree.
  field := NF( Conductor( field ), GaloisStabilizer( field ) );
  root := PrimitiveElement( field );
  basis := Basis( field, List( [ 1 .. DegreeOverPrimeField( field ) ], i -> root ^ ( i - 1 ) ) );
  return INVOLUTIVE.Extension( List( elements, c -> Coefficients( basis, c ) ),
    CoefficientsOfUnivariatePolynomial( MinimalPolynomial( Rationals, root ) ), root,
    INVOLUTIVE.InLeastField );
end;

# The elements whose <coordinates> in these <powers> of a root follow each other in one list.
INVOLUTIVE.Combinations := function( coordinates, powers )
  local degree;
  degree := Length( powers );
  return List( [ 1 .. Length( coordinates ) / degree ],
    i -> coordinates{ [ ( i - 1 ) * degree + 1 .. i * degree ] } * powers );
end;

# Encodes elements of a simple extension, as INVOLUTIVE.Scalars does. They are given by their
# <coordinates> in the powers of <root>, whose minimal polynomial has the coefficients <modulus>. The
# function <InBase> encodes elements of the field below. The result also lists the `roots' of the tower.
INVOLUTIVE.Extension := function( coordinates, modulus, root, InBase )
  local degree, powers, base, roots;
  degree := Length( modulus ) - 1;
  powers := List( [ 0 .. degree - 1 ], i -> root ^ i );
  base := InBase( PlainListCopy( Concatenation( modulus, Concatenation( coordinates ) ) ) );
  roots := [ root ];
  if IsBound( base.roots ) then
    roots := Concatenation( base.roots, roots );
  fi;
  return rec(
    # The flag says whether the elements are cyclotomics. Only there does GAP give a rational number a
    # sign, which the engine needs to know in order to normalise polynomials as IBNP does.
    columns := [ "extension", [ degree, Length( coordinates[1] ),
                                INVOLUTIVE.Flag( IsCyc( root ) ), base.columns ] ],
    decode := columns -> INVOLUTIVE.Combinations( base.decode( columns ), powers ),
    generators := Concatenation( base.generators * One( root ), [ root ] ),
    roots := roots );
end;

INVOLUTIVE.Cyclotomics := function( elements, n )
  return INVOLUTIVE.Extension( List( elements, c -> CoeffsCyc( c, n ) ),
                               CyclotomicPol( n ), E( n ), INVOLUTIVE.InLeastField );
end;

INVOLUTIVE.GaloisElements := function( elements, p, degree )
  local root, basis;
  root := Z( p, degree );
  basis := Basis( GF( p, degree ), List( [ 0 .. degree - 1 ], i -> root ^ i ) );
  return INVOLUTIVE.Extension( List( elements, c -> Coefficients( basis, c ) ),
    CoefficientsOfUnivariatePolynomial( ConwayPolynomial( p, degree ) ), root,
    INVOLUTIVE.InLeastField );
end;

INVOLUTIVE.AlgebraicElements := function( elements, InBase )
  local family;
  family := FamilyObj( elements[1] );
  return INVOLUTIVE.Extension( List( elements, ExtRepOfObj ),
                               family!.polCoeffs, family!.primitiveElm, InBase );
end;

# The exponents that the variables with these <numbers> have in <monomial>.
INVOLUTIVE.ExponentVector := function( monomial, numbers )
  local exponents, i;
  exponents := 0 * numbers;
  for i in [ 1, 3 .. Length( monomial ) - 1 ] do
    exponents[ Position( numbers, monomial[i] ) ] := monomial[ i + 1 ];
  od;
  return exponents;
end;

# The inverse of INVOLUTIVE.ExponentVector.
INVOLUTIVE.MonomialOfVector := { exponents, numbers } -> Concatenation(
  Set( PositionsProperty( exponents, IsPosInt ), i -> [ numbers[i], exponents[i] ] ) );

# Builds the rational functions of <family> from the <fractions> and <coefficients> that the engine has
# written, in the form that is described below.
INVOLUTIVE.DecodedFractions := function( family, numbers, fractions, coefficients )
  local last, ExtRep, functions, fraction, numerator, denominator;
  last := 0;
  ExtRep := function( vectors )
    local first, monomials;
    first := last + 1;
    last := last + Length( vectors );
    monomials := List( vectors, vector -> INVOLUTIVE.MonomialOfVector( vector, numbers ) );
    return SortedPolExtrepRatfun( family,
      INVOLUTIVE.Zipped( monomials, coefficients{ [ first .. last ] } ) );
  end;
  functions := [];
  for fraction in fractions do
    numerator := ExtRep( fraction[1] );
    denominator := ExtRep( fraction[2] );
    if denominator = [ [], family!.oneCoefficient ] then
      Add( functions, PolynomialByExtRepNC( family, numerator ) );
    else
      Add( functions, RationalFunctionByExtRepNC( family, numerator, denominator ) );
    fi;
  od;
  return functions;
end;

# Encodes rational functions, as INVOLUTIVE.Scalars does. Each is written as a fraction, which is a pair
# of the exponent vectors of its numerator and of its denominator. The coefficients of all fractions
# follow in one list.
INVOLUTIVE.RationalFunctions := function( elements, parameters )
  local family, pairs, polynomials, monomials, occurring, numbers, Vectors, base;
  family := FamilyObj( elements[1] );
  pairs := List( elements, f -> [ INVOLUTIVE.Unzipped( ExtRepNumeratorRatFun( f ) ),
                                  INVOLUTIVE.Unzipped( ExtRepDenominatorRatFun( f ) ) ] );
  polynomials := Concatenation( pairs );
  monomials := Concatenation( List( polynomials, terms -> terms[1] ) );
  occurring := Concatenation( List( monomials, m -> INVOLUTIVE.Unzipped( m )[1] ) );
  numbers := Concatenation( parameters, Difference( occurring, parameters ) );
  Vectors := terms -> List( terms[1], m -> INVOLUTIVE.ExponentVector( m, numbers ) );
  base := INVOLUTIVE.Scalars( Concatenation( List( polynomials, terms -> terms[2] ) ), [] );
  return rec(
    columns := [ "functions",
      [ Length( numbers ), List( pairs, pair -> List( pair, Vectors ) ), base.columns ] ],
    decode := columns ->
      INVOLUTIVE.DecodedFractions( family, numbers, columns[1], base.decode( columns[2] ) ),
    generators := Concatenation(
      List( base.generators, c -> PolynomialByExtRepNC( family, [ [], c ] ) ),
      List( numbers, x -> PolynomialByExtRepNC( family, [ [ x, 1 ], family!.oneCoefficient ] ) ) ) );
end;
