# Caveats: what the user must know so as not to take a result for more than it
# is. INVOLUTIVE.Call applies them to every result.

# The caveats that a record holds as components, each with the warning that a
# function gives when it relies on such a record.
INVOLUTIVE.recordCaveats := MakeImmutable( rec(
  truncated := "the basis is truncated, so this need not hold for the ideal",
  onlyLocallyInvolutive :=
    "the basis is only locally involutive, so this need not hold for the ideal" ) );

INVOLUTIVE.recordCaveatNames := Immutable( Set( RecNames( INVOLUTIVE.recordCaveats ) ) );

# The names of the caveats that the record <source> holds.
INVOLUTIVE.CaveatsOf := source -> Filtered( INVOLUTIVE.recordCaveatNames,
  name -> IsBound( source.( name ) ) and source.( name ) = true );

# The inherited caveats of <request> that bear on an answer with these <caveats>. A
# truncation does not if the question lies within the degrees in which the basis is exact.
INVOLUTIVE.LastingCaveats := function( request, caveats )
  if ForAny( request.exactDegree, degree -> request.upTo <= degree
               or ForAll( caveats, caveat -> caveat.name <> "truncated" ) ) then
    return Difference( request.inherited, [ "truncated" ] );
  fi;
  return request.inherited;
end;

# Warns of the caveats with these <names>, and hands them on to <result>.
INVOLUTIVE.InheritCaveats := function( result, names )
  local name;
  for name in names do
    Info( InfoWarning, 1, INVOLUTIVE.recordCaveats.( name ) );
    if IsRecord( result ) then
      result.( name ) := true;
    fi;
  od;
end;

# Whether the option <name> of <request> is the user's. The engine cannot tell those from our own settings.
INVOLUTIVE.IsUsersOption := { request, name } -> name in request.options and ValueOption( name ) <> fail;

# Whether an answer to <request> that has these <caveats> draws no warning and no mark.
INVOLUTIVE.IsWithoutWarning := { request, caveats } ->
  IsEmpty( INVOLUTIVE.LastingCaveats( request, caveats ) )
  and ForAll( caveats, caveat -> caveat.name = "assumedNonzero"
    or caveat.name = "unusedOption" and not INVOLUTIVE.IsUsersOption( request, caveat.option ) );

# Marks <result> with the <caveats> of the engine's answer to <request>.
INVOLUTIVE.ApplyCaveats := function( result, caveats, request, settings )
  local unused, caveat, name;
  unused := [];
  for caveat in caveats do
    if caveat.name in request.expected or caveat.name in request.inherited then
      continue;
    elif caveat.name = "assumedNonzero" then
      # Nearly every result with parameters has it, so it is told only on demand.
      continue;
    elif caveat.name = "unusedOption" then
      Add( unused, caveat.option );
    elif IsRecord( result ) and IsBound( INVOLUTIVE.recordCaveats.( caveat.name ) ) then
      result.( caveat.name ) := true;
    elif caveat.name = "truncated" and IsBound( settings.maxDegree ) then
      Info( InfoWarning, 1, "the basis is truncated at degree ", settings.maxDegree );
    else
      Info( InfoWarning, 1, caveat.message );
    fi;
  od;

  if IsRecord( result ) and not IsBound( result.truncated )
     and IsBound( settings.maxDegree ) and not "maxDegree" in unused then
    result.truncated := false;
  fi;

  for name in unused do
    if INVOLUTIVE.IsUsersOption( request, name ) then
      INVOLUTIVE.WarnOfUnusedOption( name );
    fi;
  od;
end;

# A function for what the latest computation assumed to be nonzero. Most users
# never ask, so the polynomials are made only then.
INVOLUTIVE.LatestAssumptions := ReturnFail;

# These two keep neither the answer nor the result from the garbage collector.
INVOLUTIVE.NoAssumptions := {} -> [];
INVOLUTIVE.Postponed := { Decode, columns } -> ( {} -> Decode( columns ) );

INVOLUTIVE.RememberAssumptions := function( answer, scalars )
  if IsBound( answer.assumedNonzero ) then
    INVOLUTIVE.LatestAssumptions := INVOLUTIVE.Postponed( scalars.decode, answer.assumedNonzero );
  else
    INVOLUTIVE.LatestAssumptions := INVOLUTIVE.NoAssumptions;
  fi;
end;

InstallGlobalFunction( InvolutiveAssumedNonzero, {} -> INVOLUTIVE.LatestAssumptions() );
