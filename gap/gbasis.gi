# The engine in the service of GAP's own GroebnerBasis.

# Whether the engine knows the field of <polys>, and <ord> on their variables.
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
  # GAP writes `true' for all variables.
  return ordered = true or ForAll( polys, p -> IsSubset( ordered, OccuringVariableIndices( p ) ) );
end;

# The reduced Groebner basis, or fail where that is a case for GAP's algorithm.
# GAP stores it in ideals, so it is whole, whatever options are on the stack.
INVOLUTIVE.BasisForGAP := function( polys, ord )
  local family, numbers, variables;
  if not INVOLUTIVE.CanServe( polys, ord ) then
    return fail;
  fi;
  family := FamilyObj( polys[1] );
  if IsBound( ord!.involutiveNumbers ) then
    numbers := ord!.involutiveNumbers;
  else
    numbers := Union( List( polys, OccuringVariableIndices ) );
  fi;
  if ForAll( polys, IsZero ) then
    return [];
  elif IsEmpty( numbers ) then
    return [ One( family ) ];
  fi;
  variables := List( numbers,
    number -> LaurentPolynomialByExtRepNC( family, [ family!.oneCoefficient ], 1, number ) );
  return INVOLUTIVE.Call( rec(
    verb := "groebner",
    ring := INVOLUTIVE.RingOfVariables( family, variables, ord ),
    lists := [ polys ],
    options := INVOLUTIVE.runOptions,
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

# The library would go on to reduce the engine's basis, which is reduced.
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
