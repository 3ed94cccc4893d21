# Solves systems that have finitely many solutions.

# The request for the operation <verb> on <polys>, with the arguments that the record <given> has. The
# other arguments are options.
INVOLUTIVE.RequestToSolve := function( verb, R, polys, given )
  local ring, request, marks, argument;
  ring := INVOLUTIVE.PolynomialRing( R, "grevlex" );
  request := rec( verb := verb, ring := ring, lists := [ polys ], arguments := [] );
  given.nonzero := INVOLUTIVE.Option( "nonzero", [] );
  if IsBool( given.nonzero ) then
    INVOLUTIVE.Refuse( "the option nonzero takes polynomials, not ", given.nonzero );
  elif not IsList( given.nonzero ) then
    given.nonzero := [ given.nonzero ];
  fi;
  INVOLUTIVE.Rank( ring, polys );
  marks := INVOLUTIVE.MarksOfList( ring, polys );
  if IsBound( marks.nonzero ) then
    given.nonzero := Concatenation( marks.nonzero, given.nonzero );
  fi;
  for argument in First( INVOLUTIVE.operations, operation -> operation.verb = verb ).arguments do
    if not IsBound( given.( argument.name ) ) then
      given.( argument.name ) := ValueOption( argument.name );
    fi;
    INVOLUTIVE.AddArgument( request, R, argument, given.( argument.name ) );
  od;
  return request;
end;

# The nearest machine float, whichever floats the user has chosen.
INVOLUTIVE.MachineFloat := text -> NewFloat( IsIEEE754FloatRep, text );

# The record of the `coordinates' and any `imaginary' parts of <texts>, as floats.
INVOLUTIVE.Floats := function( texts )
  local floats, name;
  floats := rec();
  for name in Intersection( RecNames( texts ), [ "coordinates", "imaginary" ] ) do
    floats.( name ) := List( texts.( name ), INVOLUTIVE.MachineFloat );
  od;
  return floats;
end;

# A bound on the error of a point whose decimals have this <radius>, and have been rounded to floats. The
# greatest of those is <size>.
INVOLUTIVE.RadiusOfFloats := function( radius, size )
  local one, epsilon, least;
  one := INVOLUTIVE.MachineFloat( "1" );
  epsilon := LdExp( one, -52 );
  least := LdExp( one, -1022 );
  # Rounding moves each of the two parts of a coordinate by at most size * epsilon / 2, or on underflow by
  # less than the least normal float. The last factor covers the rounding in this formula.
  return ( INVOLUTIVE.MachineFloat( radius ) + size * epsilon + least ) * ( one + 4 * epsilon );
end;

# The user's form of a <point> of the engine's answer.
INVOLUTIVE.Point := function( field, point )
  local result, parts;
  if point.radius = "0" then
    parts := List( point.coordinates, p -> GetWithDefault( ExtRepPolynomialRatFun( p ), 2, Zero( field ) ) );
    return rec( coordinates := parts, radius := 0, multiplicity := point.multiplicity );
  fi;
  result := INVOLUTIVE.Floats( point );
  parts := List( RecNames( result ), name -> result.( name ) );
  if IsBound( point.embedding ) then
    result.embedding := INVOLUTIVE.Floats( point.embedding );
    Append( parts, List( RecNames( result.embedding ), name -> result.embedding.( name ) ) );
  fi;
  result.radius := INVOLUTIVE.RadiusOfFloats( point.radius,
    MaximumList( List( Concatenation( parts ), AbsoluteValue ) ) );
  result.multiplicity := point.multiplicity;
  Unbind( point.multiplicity );
  result.decimals := point;
  return result;
end;

INVOLUTIVE.Install( InvolutiveSolve, function( R, polys )
  local request, ring;
  request := INVOLUTIVE.RequestToSolve( "solve", R, polys, rec() );
  request.wholeField := true;
  ring := request.ring;
  request.result := function( answer )
    local result;
    result := rec( count := answer.count, degree := answer.degree,
                   points := List( answer.points, point -> INVOLUTIVE.Point( ring.field, point ) ) );
    if Characteristic( ring.field ) = 0 and not IsEmpty( ring.roots ) then
      result.roots := ring.roots;
    fi;
    if ForAny( result.points, point -> IsFloat( point.radius ) and IsPInfinity( point.radius ) ) then
      Info( InfoWarning, 1, "a coordinate is too large for a float; the component decimals has it" );
    fi;
    return result;
  end;
  return INVOLUTIVE.Call( request );
end );

# The name of the new variable for a parametrisation in <R>.
INVOLUTIVE.NameOfNewVariable := function( R )
  local name, taken, number;
  name := ValueOption( "variable" );
  if IsRationalFunction( name ) and IsUnivariatePolynomial( name )
     and name = IndeterminateOfUnivariateRationalFunction( name ) then
    return String( name );
  elif IsString( name ) then
    return name;
  elif name <> fail then
    INVOLUTIVE.Refuse( "the option variable takes an indeterminate or a name, not ", name );
  fi;
  taken := List( IndeterminatesOfPolynomialRing( R ), String );
  if IsFunctionField( CoefficientsRing( R ) ) then
    Append( taken, List( IndeterminatesOfFunctionField( CoefficientsRing( R ) ), String ) );
  fi;
  name := "t";
  number := 0;
  while name in taken do
    number := number + 1;
    name := Concatenation( "t", String( number ) );
  od;
  return name;
end;

INVOLUTIVE.Install( InvolutiveParametrise, function( R, polys )
  local request, ring;
  if not IsPolynomialRing( R ) then
    INVOLUTIVE.Refuse( R, " is no polynomial ring" );
  fi;
  request := INVOLUTIVE.RequestToSolve( "parametrise", R, polys,
                                        rec( variable := INVOLUTIVE.NameOfNewVariable( R ) ) );
  ring := request.ring;
  # A subfield of a finite field may lack a form that the field has. Elsewhere the least field will do.
  request.wholeField := Characteristic( ring.field ) > 0;
  request.result := function( answer )
    local variable, InVariable, name;
    Unbind( answer.text );
    answer.field := ring.field;
    if IsBound( ring.extension ) then
      answer.field := ring.extension.field;
      answer.extension := ring.extension.modulus;
    fi;
    variable := answer.variable;
    if variable in ring.names then
      variable := ring.numbers[ Position( ring.names, variable ) ];
    fi;
    variable := INVOLUTIVE.NumberOfVariable( ring, answer.field, variable );
    InVariable := coefficients ->
      UnivariatePolynomialByCoefficients( FamilyObj( One( answer.field ) ), coefficients, variable );
    answer.variable := InVariable( [ Zero( answer.field ), One( answer.field ) ] );
    # If the variable is one of the ring's, the polynomials do not yet know that they are univariate in it.
    for name in [ "minimalPolynomial", "denominator" ] do
      answer.( name ) := InVariable( CoefficientsOfUnivariatePolynomial( answer.( name ) ) );
    od;
    for name in [ "numerators", "factors" ] do
      answer.( name ) := List( answer.( name ), p -> InVariable( CoefficientsOfUnivariatePolynomial( p ) ) );
    od;
    return answer;
  end;
  return INVOLUTIVE.Call( request );
end );
