# The settings for the division in <rest>, the optional arguments of a call,
# or else in the option.
INVOLUTIVE.Division := function( rest )
  if Length( rest ) > 1 then
    INVOLUTIVE.Refuse( "only a division may follow the ordering" );
  fi;
  rest := Concatenation( rest, [ ValueOption( "division" ) ] );
  if rest = [ fail ] then
    return rec();
  fi;
  return rec( division := INVOLUTIVE.Text( rest[1] ) );
end;

InstallGlobalFunction( MinimalInvolutiveBasis, function( A, polys, ord, rest... )
  local ring, defaults, name;
  ring := INVOLUTIVE.Ring( A, ord, polys );
  defaults := INVOLUTIVE.Division( rest );
  for name in Filtered( Concatenation( rest,
      List( [ "division", "strategy" ], ValueOption ) ), IsString ) do
    if LowercaseString( name ) in [ "textbook", "ibnp" ]
       or EndsWith( LowercaseString( name ), "overlap" ) then
      INVOLUTIVE.Refuse( name, " gives no minimal basis: it belongs to InvolutiveBasis" );
    fi;
  od;
  return INVOLUTIVE.Basis( ring, INVOLUTIVE.Call( "basis", ring, [ polys ], [], defaults ) );
end );

# The list in <answer>. It cannot say that it was cut off, so a warning does.
INVOLUTIVE.List := function( answer )
  if answer.truncated = 1 then
    Info( InfoWarning, 1, "the basis is truncated at degree ", ValueOption( "maxDegree" ) );
  fi;
  return answer.polys;
end;

InstallGlobalFunction( InvolutiveGroebnerBasis, function( A, polys, ord )
  return INVOLUTIVE.List( INVOLUTIVE.Call( "groebner",
    INVOLUTIVE.Ring( A, ord, polys ), [ polys ], [], rec() ) );
end );

InstallGlobalFunction( InvolutiveTruncatedGroebnerBasis, function( A, polys, ord, degree )
  local answer;
  if not IsInt( degree ) then
    INVOLUTIVE.Refuse( "expected a degree, not ", degree );
  fi;
  answer := INVOLUTIVE.Call( "groebner", INVOLUTIVE.Ring( A, ord, polys ), [ polys ],
                             [], rec() : maxDegree := degree );
  return rec( polys := answer.polys, truncated := answer.truncated = 1 );
end );

InstallGlobalFunction( InvolutiveNormalForms, { A, list, drec, ord } ->
  INVOLUTIVE.Ask( "normal forms", INVOLUTIVE.Ring( A, ord, list ), drec, [], list ).polys );

BindGlobal( "INVOLUTIVEGBASIS", MakeImmutable( rec(
  name := "the engine of the package Involutive",
  GroebnerBasis := function( polys, ord )
    local numbers, coefficients, field;
    numbers := Union( List( polys, OccuringVariableIndices ) );
    if IsEmpty( numbers ) then
      return List( Filtered( [ First( polys, p -> not IsZero( p ) ) ], p -> p <> fail ), One );
    fi;
    coefficients := Concatenation( List( polys,
      p -> INVOLUTIVE.Unzipped( ExtRepPolynomialRatFun( p ) )[2] ) );
    field := DefaultField( coefficients );
    return InvolutiveGroebnerBasis( PolynomialRing( field, numbers ), polys, ord );
  end ) ) );

# The library would go on to reduce the engine's basis, which is reduced.
InstallMethod( ReducedGroebnerBasis, "by the package Involutive",
  [ IsHomogeneousList and IsRationalFunctionCollection, IsMonomialOrdering ], 1,
function( polys, ord )
  if not IsIdenticalObj( GBASIS, INVOLUTIVEGBASIS ) then
    TryNextMethod();
  fi;
  return GBASIS.GroebnerBasis( polys, ord );
end );
