# Public functions that say which argument is missing.

INVOLUTIVE.MayBeOrdering := object ->
  IsOrdering( object ) or IsMonomialOrdering( object ) or IsFunction( object )
  or IsString( object ) and not IsEmpty( object )
  or IsComponentObjectRep( object ) and not IsDomain( object ) and HasName( object );

# What is wrong with the <given> arguments of a function that needs those of these <names>.
INVOLUTIVE.MissingArgument := function( names, given )
  if Length( given ) > Length( names ) then
    return "there is an argument too many";
  elif names[1] in [ "A", "R" ] and ( IsEmpty( given ) or not IsRing( given[1] ) ) then
    return "the ring is missing, which comes first";
  elif "ord" in names and not ForAny( given, INVOLUTIVE.MayBeOrdering ) then
    return "the ordering is missing, such as \"grlex\"";
  fi;
  return "an argument is missing";
end;

INVOLUTIVE.RequireArguments := function( name, names, given )
  if Length( given ) <> Length( names ) then
    INVOLUTIVE.Refuse( INVOLUTIVE.MissingArgument( names, given ), ": call ",
                       name, "( ", JoinStringsWithSeparator( names, ", " ), " )" );
  fi;
end;

# As InstallGlobalFunction. GAP's own message would only count the arguments.
INVOLUTIVE.Install := function( declared, Body )
  local count, takesMore, names;
  count := NumberArgumentsFunction( Body );
  takesMore := count < 0;
  if takesMore then
    count := -count - 1;
  fi;
  names := NamesLocalVariablesFunction( Body ){ [ 1 .. count ] };
  InstallGlobalFunction( declared, function( given... )
    local result;
    if Length( given ) < count or not takesMore then
      INVOLUTIVE.RequireArguments( NameFunction( declared ), names, given );
    fi;
    result := CallFuncListWrap( Body, given );
    if not IsEmpty( result ) then
      return result[1];
    fi;
  end );
end;
