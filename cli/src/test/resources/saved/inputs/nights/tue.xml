<testsuite name="all"><testcase classname="Cart" name="adds" time="6"/><testcase classname="Tax" name="rounds" time="7"/></testsuite>
